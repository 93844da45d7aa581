//! The tree of an expression, and its value with checked dimensions.

use super::unit::{Dim, Quantity, Unit};

/// What the value of a symbol is to a report. The engineer's own spelling never decides it.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Other,
    /// A number as the engineer typed it, which is printed with all its figures.
    Typed,
    /// A force of the governing combination.
    DesignForce,
    /// The ratio that decides a check.
    Utilisation,
}

/// A name in an expression. The hash makes look-ups cheap where a check runs at every station.
#[derive(Debug, Clone)]
pub struct Symbol {
    pub name: String,
    pub(super) hash: u64,
    pub(super) role: Role,
}

impl PartialEq for Symbol {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

impl Symbol {
    pub fn new(name: impl Into<String>) -> Self {
        let name = name.into();
        let hash = name
            .bytes()
            .fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3));
        Self { name, hash, role: Role::Other }
    }

    /// A symbol in the program's own formulas, which keep `u` for the utilisation and `_Ed` for design forces.
    pub(super) fn built_in(name: &str) -> Self {
        let role = match name {
            "u" => Role::Utilisation,
            _ if name.ends_with("_Ed") => Role::DesignForce,
            _ => Role::Other,
        };
        Self { role, ..Self::new(name) }
    }

    /// The symbol of a number that the engineer typed.
    pub fn typed(name: &str) -> Self {
        Self { role: Role::Typed, ..Self::new(name) }
    }

    /// The symbol of the ratio that decides a check.
    pub fn utilisation(name: &str) -> Self {
        Self { role: Role::Utilisation, ..Self::new(name) }
    }

    pub fn is_utilisation(&self) -> bool {
        self.role == Role::Utilisation
    }

    pub fn is_design_force(&self) -> bool {
        self.role == Role::DesignForce
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Function {
    Sqrt,
    Abs,
    Min,
    Max,
    Ln,
    Log10,
    Exp,
    Sin,
    Cos,
    Tan,
    Atan,
    Ceil,
    Floor,
}

impl Function {
    pub const ALL: [(&'static str, Function); 13] = [
        ("sqrt", Self::Sqrt),
        ("abs", Self::Abs),
        ("min", Self::Min),
        ("max", Self::Max),
        ("ln", Self::Ln),
        ("log10", Self::Log10),
        ("exp", Self::Exp),
        ("sin", Self::Sin),
        ("cos", Self::Cos),
        ("tan", Self::Tan),
        ("atan", Self::Atan),
        ("ceil", Self::Ceil),
        ("floor", Self::Floor),
    ];

    pub fn name(self) -> &'static str {
        Self::ALL[self as usize].0
    }
}

#[derive(Debug, Clone, PartialEq)]
pub enum Expr {
    /// A number as it was written, in the unit beside it.
    Literal(f64, Unit),
    Pi,
    Name(Symbol),
    Negate(Box<Expr>),
    Binary(Operator, Box<Expr>, Box<Expr>),
    Call(Function, Vec<Expr>),
}

/// Why an expression could not be read or evaluated.
#[derive(Debug, Clone, PartialEq)]
pub struct Fault {
    pub message: String,
    pub hint: Option<String>,
    /// The name that had no value, if that was the cause.
    pub unknown: Option<String>,
}

impl Fault {
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), hint: None, unknown: None }
    }

    pub fn hint(self, hint: impl Into<String>) -> Self {
        Self { hint: Some(hint.into()), ..self }
    }
}

impl Expr {
    /// The value, given the value of each name. It is always finite.
    pub fn evaluate(&self, lookup: &impl Fn(&Symbol) -> Option<Quantity>) -> Result<Quantity, Fault> {
        self.value::<true>(lookup).map_err(|fault| *fault)
    }

    /// The same where some names stand for NaN, or the value need not exist. Its dimension is right all the same.
    pub fn outline(&self, lookup: &impl Fn(&Symbol) -> Option<Quantity>) -> Result<Quantity, Fault> {
        self.value::<false>(lookup).map_err(|fault| *fault)
    }

    /// With its fault boxed, a result is small enough to be passed on quickly.
    fn value<const IS_FINITE: bool>(&self, lookup: &impl Fn(&Symbol) -> Option<Quantity>) -> Outcome {
        let result = match self {
            Expr::Literal(value, unit) => Quantity::like(value * unit.scale, unit),
            Expr::Pi => Quantity::plain(std::f64::consts::PI),
            Expr::Name(symbol) => lookup(symbol).ok_or_else(|| {
                boxed(|| Fault {
                    unknown: Some(symbol.name.clone()),
                    ..Fault::new(format!("unknown name `{}`", symbol.name))
                })
            })?,
            Expr::Negate(inner) => inner.value::<IS_FINITE>(lookup).map(|q| Quantity { value: -q.value, ..q })?,
            Expr::Binary(operator, left, right) => {
                binary(*operator, left.value::<IS_FINITE>(lookup)?, right.value::<IS_FINITE>(lookup)?)?
            }
            Expr::Call(function, arguments) => {
                let mut values = arguments.iter().map(|argument| argument.value::<IS_FINITE>(lookup));
                let first =
                    values.next().unwrap_or_else(|| Err(boxed(|| Fault::new("a function needs an argument"))))?;
                match function {
                    Function::Min => values.try_fold(first, |a, b| alike(a, b?, "compare", f64::min))?,
                    Function::Max => values.try_fold(first, |a, b| alike(a, b?, "compare", f64::max))?,
                    _ => call(*function, first)?,
                }
            }
        };
        if !IS_FINITE || result.value.is_finite() {
            return Ok(result);
        }
        Err(boxed(|| {
            Fault::new("the expression has no finite value")
                .hint("look for a division by zero, or the root or logarithm of a negative value")
        }))
    }

    /// Every name in the expression, once, in the order of reading.
    pub fn names(&self) -> Vec<&Symbol> {
        let mut names = Vec::new();
        let mut pending = vec![self];
        while let Some(expr) = pending.pop() {
            match expr {
                Expr::Name(symbol) if !names.contains(&symbol) => names.push(symbol),
                Expr::Negate(inner) => pending.push(inner),
                Expr::Binary(_, left, right) => pending.extend([&**right, &**left]),
                Expr::Call(_, arguments) => pending.extend(arguments.iter().rev()),
                _ => {}
            }
        }
        names
    }

    /// The unit of an expression that is one signed number and nothing else.
    pub fn literal_unit(&self) -> Option<&Unit> {
        match self {
            Expr::Literal(_, unit) => Some(unit),
            Expr::Negate(inner) => inner.literal_unit(),
            _ => None,
        }
    }
}

type Outcome = Result<Quantity, Box<Fault>>;

#[cold]
#[inline(never)]
fn boxed(fault: impl FnOnce() -> Fault) -> Box<Fault> {
    Box::new(fault())
}

/// Combines two values that must have one dimension. A bare zero fits any.
#[inline(always)]
fn alike(a: Quantity, b: Quantity, verb: &str, combine: impl Fn(f64, f64) -> f64) -> Outcome {
    let is_zero = |q: Quantity| q.bare && q.value == 0.0;
    if a.dim != b.dim && !is_zero(a) && !is_zero(b) {
        return Err(boxed(move || {
            let fault = Fault::new(format!("cannot {verb} {} and {}", a.dim.describe(), b.dim.describe()));
            if a.bare || b.bare { fault.hint("give the plain number its unit") } else { fault }
        }));
    }
    Ok(Quantity {
        value: combine(a.value, b.value),
        dim: if is_zero(a) { b.dim } else { a.dim },
        bare: a.bare && b.bare,
    })
}

#[inline(always)]
fn binary(operator: Operator, a: Quantity, b: Quantity) -> Outcome {
    let bare = a.bare && b.bare;
    match operator {
        Operator::Add => alike(a, b, "add", |a, b| a + b),
        Operator::Subtract => alike(a, b, "subtract", |a, b| a - b),
        Operator::Multiply => Ok(Quantity { value: a.value * b.value, dim: a.dim.times(b.dim, 1), bare }),
        Operator::Divide => Ok(Quantity { value: a.value / b.value, dim: a.dim.times(b.dim, -1), bare }),
        Operator::Power if b.dim != Dim::NONE => {
            Err(boxed(move || Fault::new(format!("an exponent cannot be {}", b.dim.describe()))))
        }
        Operator::Power => raise(a, b.value),
    }
}

fn raise(base: Quantity, exponent: f64) -> Outcome {
    let dim = base.dim.power(exponent).ok_or_else(|| {
        boxed(|| {
            if exponent.is_nan() {
                return Fault::new(format!("the exponent of {} must be a fixed number", base.dim.describe()))
                    .hint("divide by its unit first, as in `(d / 1 mm)^n`");
            }
            Fault::new(format!("cannot raise {} to the power {exponent}", base.dim.describe()))
                .hint("an empirical formula must name its unit, as in `sqrt(f_ck / 1 MPa)`")
        })
    })?;
    let value = match exponent {
        0.5 => base.value.sqrt(),
        2.0 => base.value * base.value,
        _ => libm::pow(base.value, exponent),
    };
    Ok(Quantity { value, dim, bare: base.bare })
}

fn call(function: Function, x: Quantity) -> Outcome {
    let (takes, gives, apply): (Dim, Dim, fn(f64) -> f64) = match function {
        Function::Sqrt => return raise(x, 0.5),
        Function::Abs => (x.dim, x.dim, f64::abs),
        Function::Min | Function::Max => return Ok(x),
        Function::Ln => (Dim::NONE, Dim::NONE, libm::log),
        Function::Log10 => (Dim::NONE, Dim::NONE, libm::log10),
        Function::Exp => (Dim::NONE, Dim::NONE, libm::exp),
        Function::Sin => (Dim::ANGLE, Dim::NONE, libm::sin),
        Function::Cos => (Dim::ANGLE, Dim::NONE, libm::cos),
        Function::Tan => (Dim::ANGLE, Dim::NONE, libm::tan),
        Function::Atan => (Dim::NONE, Dim::ANGLE, libm::atan),
        // The margin keeps 0.6 m / 0.2 m at 3, whichever way the division rounds.
        Function::Ceil => (Dim::NONE, Dim::NONE, |x| (x - 1e-9).ceil()),
        Function::Floor => (Dim::NONE, Dim::NONE, |x| (x + 1e-9).floor()),
    };
    if x.dim != takes {
        let fault = Fault::new(format!("`{}` needs {}, not {}", function.name(), takes.describe(), x.dim.describe()));
        return Err(Box::new(if takes == Dim::ANGLE {
            fault.hint("write the unit, as in `30 deg` or `0.5 rad`")
        } else {
            fault
        }));
    }
    // An angle that goes in or out is no unit of the result: `10 * cos(30 deg)` is as bare as `10`.
    Ok(Quantity { value: apply(x.value), dim: gives, bare: gives == Dim::NONE && (x.bare || takes == Dim::ANGLE) })
}
