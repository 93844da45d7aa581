//! The typeset pages as a PDF.

use super::pages;
use super::typeset::Document;
use crate::diag::Error;
use typst::foundations::Smart;
use typst_pdf::{PdfOptions, PdfStandard, PdfStandards};

impl Document {
    /// As PDF/A-3b. The same input gives the same bytes.
    pub fn pdf(&self) -> Result<Vec<u8>, Error> {
        let standards = PdfStandards::new(&[PdfStandard::A_3b]).unwrap_or_default();
        let options = PdfOptions {
            ident: Smart::Auto,
            creator: Smart::Custom(Some(format!("Spenn {}", env!("CARGO_PKG_VERSION")))),
            standards,
            tagged: false,
            ..PdfOptions::default()
        };
        typst_pdf::pdf(&pages::linked(&self.document), &options).map_err(|errors| self.explain(errors))
    }
}
