//! slabs
