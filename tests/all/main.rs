//! The tests that go through the program as its users do. They are one binary, as each binary takes long to link.

mod concrete;
mod frames;
mod mcft;
mod salasund;
mod slabs;
mod stages;
mod support;
mod tools;
mod traffic;
mod watch;
