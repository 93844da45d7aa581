//! mcft
