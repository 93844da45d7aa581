//! Sluppenbrua: the case sheet's rows.
