//! Finds room for the labels of a plot, in the pixels of its canvas.

type Pixel = (i32, i32);

/// Half the height of a label, and the distance from a point to the middle of one above it.
const HALF_HEIGHT: i32 = 15;
const RISE: i32 = 24;

pub struct Space {
    /// The corners that the labels keep within.
    bounds: [[i32; 2]; 2],
    lines: Vec<Vec<Pixel>>,
    /// The middle and half the width of each label so far.
    taken: Vec<(Pixel, i32)>,
}

impl Space {
    pub fn new(first: [i32; 2], last: [i32; 2], lines: Vec<Vec<Pixel>>) -> Self {
        Self { bounds: [first, last], lines, taken: Vec::new() }
    }

    /// The label of a peak stands straight over or under it, or is left out.
    pub fn over(&mut self, (x, y): Pixel, half: i32, is_under: bool) -> Option<Pixel> {
        self.take([(x, if is_under { y + RISE - 2 } else { y - RISE })], half)
    }

    /// Any other takes the nearest place that the fewest lines cross.
    pub fn around(&mut self, (x, y): Pixel, half: i32) -> Option<Pixel> {
        let aside = half + 10;
        let near = [(0, -RISE), (0, RISE), (aside, RISE), (-aside, -RISE), (aside, -RISE), (-aside, RISE)];
        let further = [(aside + 6, 0), (-aside - 6, 0), (0, -7 * RISE / 3), (0, 7 * RISE / 3)];
        let places = Vec::from_iter(near.into_iter().chain(further).map(|(dx, dy)| (x + dx, y + dy)));
        let lowest = self.bounds[1][1] - HALF_HEIGHT;
        self.take(places.into_iter().filter(|(_, y)| *y <= lowest), half)
    }

    fn take(&mut self, places: impl IntoIterator<Item = Pixel>, half: i32) -> Option<Pixel> {
        let [[left, top], [right, _]] = self.bounds;
        let is_free = |&(x, y): &Pixel| {
            let is_apart =
                |&((u, v), other): &(Pixel, i32)| (u - x).abs() > other + half + 6 || (v - y).abs() > 2 * HALF_HEIGHT;
            y > top && self.taken.iter().all(is_apart)
        };
        let inside = places.into_iter().map(|(x, y)| (x.min(right - half).max(left + half), y));
        let place = inside.filter(is_free).min_by_key(|&place| self.crossed(place, half))?;
        self.taken.push((place, half));
        Some(place)
    }

    /// How many of the lines run through a label.
    fn crossed(&self, (x, y): Pixel, half: i32) -> usize {
        let crosses = |ends: &[Pixel]| {
            let [(ax, ay), (bx, by)] = [ends[0], ends[1]].map(|(u, v)| (i64::from(u - x), i64::from(v - y)));
            let (width, height) = (i64::from(half), i64::from(HALF_HEIGHT));
            let overlaps = |a: i64, b: i64, reach: i64| a.min(b) <= reach && a.max(b) >= -reach;
            overlaps(ax, bx, width)
                && overlaps(ay, by, height)
                && (ax * by - ay * bx).abs() <= width * (by - ay).abs() + height * (bx - ax).abs()
        };
        self.lines.iter().filter(|line| line.windows(2).any(crosses)).count()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_label_keeps_off_a_steep_line_and_off_another_label() {
        let mut space = Space::new([0, 0], [1000, 1000], vec![vec![(450, 900), (550, 100)]]);
        let [first, second] = [(); 2].map(|()| space.around((500, 500), 60).unwrap());
        assert_eq!([first, second], [(570, 524), (430, 476)]);
        assert_eq!(space.over((570, 548), 60, false), None);
    }
}
