//! Flat, horizontal slabs: a four-node thick shell, its mesh, and values at any point.
//!
//! A node has the freedoms ux, uy, uz, rx, ry, rz, all global. The resultants are
//! `[mx, my, mxy, vx, vy, nx, ny, nxy]`, per metre and about the local mid-surface. A moment is positive when its
//! stress is positive on the bottom face, so `mx` is positive when sagging; `vx = dmx/dx + dmxy/dy`; tension is
//! positive.

mod grid;
mod lattice;
mod layout;
mod load;
mod mesh;
mod quad;
mod recovery;
#[cfg(test)]
mod tests;

pub use mesh::{Mesh, MeshFault, mesh};
pub use quad::{Quad, Thermal};
pub use recovery::recovery;
