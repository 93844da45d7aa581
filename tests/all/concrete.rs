//! concrete
