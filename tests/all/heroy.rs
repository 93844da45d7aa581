//! Herøybrua: the case sheet's rows.
