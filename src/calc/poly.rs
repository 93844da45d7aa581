//! Polynomials of low degree, which describe forces, deflections and influence lines exactly.

use smallvec::{SmallVec, smallvec};
use std::ops::{Add, Mul, Sub};

/// The coefficients of a polynomial, the constant first.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Poly<const N: usize>(pub [f64; N]);

impl<const N: usize> Poly<N> {
    pub const ZERO: Self = Poly([0.0; N]);

    pub fn linear(constant: f64, slope: f64) -> Self {
        Poly(std::array::from_fn(|i| [constant, slope].get(i).copied().unwrap_or(0.0)))
    }

    pub fn at(&self, x: f64) -> f64 {
        self.0.iter().rev().fold(0.0, |sum, c| sum * x + c)
    }

    /// This polynomial plus a multiple of another.
    pub fn plus(&self, factor: f64, other: &Self) -> Self {
        Poly(std::array::from_fn(|i| self.0[i] + factor * other.0[i]))
    }

    /// The integral from 0, plus a constant. The highest coefficient must be free to take the raised degree.
    pub fn integral(&self, constant: f64) -> Self {
        Poly(std::array::from_fn(|i| if i == 0 { constant } else { self.0[i - 1] * (1.0 / i as f64) }))
    }

    /// The same curve with its origin moved to `by`.
    #[inline]
    pub fn shifted(&self, by: f64) -> Self {
        let mut c = self.0;
        for i in 0..N - 1 {
            for j in (i..N - 1).rev() {
                c[j] += by * c[j + 1];
            }
        }
        Poly(c)
    }

    /// The same curve with more coefficients.
    pub fn widened<const M: usize>(&self) -> Poly<M> {
        Poly(std::array::from_fn(|i| self.0.get(i).copied().unwrap_or(0.0)))
    }

    pub fn derivative(&self) -> Self {
        Poly(std::array::from_fn(|i| self.0.get(i + 1).map_or(0.0, |c| c * (i + 1) as f64)))
    }

    /// Bounds below and above the values from 0 to `length`, which are its Bernstein coefficients.
    #[inline]
    pub fn hull(&self, length: f64) -> [f64; 2] {
        let (mut c, mut scale) = (self.0, 1.0);
        for (k, c) in c.iter_mut().enumerate() {
            *c *= scale;
            scale *= length * ((k + 1) as f64 / (N - 1 - k).max(1) as f64);
        }
        for i in 1..N {
            for j in (i..N).rev() {
                c[j] += c[j - 1];
            }
        }
        c.iter().fold([c[0]; 2], |[low, high], &c| [if c < low { c } else { low }, if c > high { c } else { high }])
    }

    /// The places strictly between `from` and `to` where the polynomial changes sign, in order.
    pub fn roots(&self, from: f64, to: f64) -> SmallVec<[f64; 4]> {
        let [c, b, a] = std::array::from_fn(|i| self.0.get(i).copied().unwrap_or(0.0));
        if self.0.iter().skip(3).all(|&c| c == 0.0) {
            let discriminant = b * b - 4.0 * a * c;
            if discriminant <= 0.0 {
                return SmallVec::new();
            }
            // This form loses no digits when `a` is small or zero.
            let q = -0.5 * (b + discriminant.sqrt().copysign(b));
            let (one, other) = (q / a, c / q);
            return [one.min(other), one.max(other)].into_iter().filter(|&x| x > from && x < to).collect();
        }
        let mut bounds: SmallVec<[f64; 6]> = smallvec![from];
        bounds.extend(self.derivative().roots(from, to));
        bounds.push(to);
        let crossings = bounds.windows(2).filter(|pair| self.at(pair[0]) * self.at(pair[1]) < 0.0);
        crossings.map(|pair| super::search::root(|x| self.at(x), pair[0], pair[1], 1e-13 * (to - from))).collect()
    }
}

impl Poly<4> {
    /// Where [`Poly::through`] takes its values, as shares of the length.
    pub const SAMPLES: [f64; 4] = [0.125, 0.375, 0.625, 0.875];

    /// The coefficients of the cubic from 0 to `length` through four values, which may be vectors.
    pub fn through<T>([a, b, c, d]: [T; 4], length: f64) -> [T; 4]
    where
        T: Copy + Add<Output = T> + Sub<Output = T> + Mul<f64, Output = T>,
    {
        let (first, second, third) = (b - a, (c - b) - (b - a), (d - a) - (c - b) * 3.0);
        let step = 4.0 / length;
        [
            a - first * 0.5 + second * 0.375 - third * 0.3125,
            (first - second + third * (23.0 / 24.0)) * step,
            (second * 0.5 - third * 0.75) * (step * step),
            third * (step * step * step / 6.0),
        ]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cubic_is_found_again_from_its_samples() {
        let cubic = Poly([2.0, -3.0, 0.5, 0.25]);
        let found = Poly::through(Poly::SAMPLES.map(|share| cubic.at(7.0 * share)), 7.0);
        assert!(found.iter().zip(cubic.0).all(|(found, given)| (found - given).abs() < 1e-13), "{found:?}");
    }
}
