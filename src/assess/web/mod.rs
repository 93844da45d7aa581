//! The webs of a whole girder over time.

use super::Study;
use super::catalogue::{Failure, Lowered};
use super::criterion::Calculated;
use crate::project::{Name, schema::web as schema};

pub fn study(_: &Name, _: &schema::Study, _: &Study) -> Lowered<Calculated> {
    Err(Failure::default())
}
