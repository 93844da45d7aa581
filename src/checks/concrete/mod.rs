//! Reinforced and prestressed concrete: the criteria of members and of punching.

pub mod beam;
pub mod bending;
pub mod check;
mod chord;
mod column;
mod crack;
mod crack_steel;
mod detailing;
mod ducts;
pub mod figures;
mod flange;
mod lateral;
mod minimum;
mod punching;
mod requirements;
pub mod resisting;
mod scope;
pub mod service;
mod service_plan;
mod shear;
pub mod torsion;
mod web;
pub mod width;

pub use check::member_criteria;
pub use check::validate_slope;
pub use punching::punching;
pub use scope::Tensioning;
pub use web::on_web;
