//! The tests that go through the program as its users do. They are one binary, as each binary takes long to link.

mod assessment;
mod baseline;
mod concrete;
mod errors;
mod faults;
mod frames;
mod heroy;
mod input;
mod limits;
mod manual;
mod mcft;
mod report;
mod resolving;
mod rules;
mod salasund;
mod slabs;
mod sluppen;
mod soma;
mod stages;
mod stored;
mod support;
mod tools;
mod traffic;
mod watch;
mod web;
