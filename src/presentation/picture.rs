//! The project's pictures: which can be shown, and what they would lose. A file is known by its content, not its ending.

use super::svg::Survey;
use crate::calc::{Text, text};
use crate::diag::Diagnostic;
use crate::project::{Files, Input, Name};
use std::sync::Arc;
use typst::foundations::Bytes;
use typst::visualize::{ExchangeFormat, RasterImage, SvgImage};

/// Formats that cannot be shown, each with the bytes that mark it and where they stand.
const FOREIGN: [(&str, usize, &[u8]); 9] = [
    ("GIF", 0, b"GIF8"),
    ("WebP", 8, b"WEBP"),
    ("PDF", 0, b"%PDF"),
    ("TIFF", 0, b"II*\0"),
    ("TIFF", 0, b"MM\0*"),
    ("BMP", 0, b"BM"),
    ("HEIC or AVIF", 4, b"ftyp"),
    ("EMF", 40, b" EMF"),
    ("compressed", 0, b"\x1f\x8b"),
];

/// What a file was found to be.
#[derive(Clone)]
enum Format {
    Png,
    Jpeg,
    Svg(Arc<Survey>),
}

/// A picture that can be shown.
pub struct Picture {
    pub bytes: Arc<[u8]>,
    format: Format,
}

/// Decodes a file, or says why it cannot be shown.
#[comemo::memoize]
fn format(bytes: &Arc<[u8]>) -> Result<Format, String> {
    let raster = |format: ExchangeFormat| {
        RasterImage::plain(Bytes::new(bytes.clone()), format).map_err(|cause| format!("it is damaged ({cause})"))
    };
    if bytes.is_empty() {
        return Err("the file is empty".into());
    } else if bytes.starts_with(b"\x89PNG") {
        return raster(ExchangeFormat::Png).map(|_| Format::Png);
    } else if bytes.starts_with(b"\xff\xd8") {
        return raster(ExchangeFormat::Jpg).map(|_| Format::Jpeg);
    }
    for (name, start, mark) in FOREIGN {
        if bytes.get(start..).is_some_and(|rest| rest.starts_with(mark)) {
            return Err(format!("it is no PNG, JPEG or SVG file, but a {name} file"));
        }
    }
    if !bytes.windows(4).any(|window| window == b"<svg") {
        return Err("it is no PNG, JPEG or SVG file".into());
    }
    SvgImage::new(Bytes::new(bytes.clone())).map_err(|_| "it is no valid SVG")?;
    let survey = Survey::of(&String::from_utf8_lossy(bytes));
    match &survey.linked_picture {
        Some(address) => Err(format!("it links to `{address}`, which must be embedded in it")),
        None => Ok(Format::Svg(Arc::new(survey))),
    }
}

/// Reads a picture that lies inside the project's folder. An error stands at the line that names the file.
pub fn read(input: &Input, file: &Name) -> Result<Picture, Diagnostic> {
    let here = |error: Diagnostic| Diagnostic {
        place: Some(file.place),
        location: input.source.index.locate_words(file.place, &file.text).map(Box::new),
        ..error
    };
    let bytes = Files::resolve("", &file.text).and_then(|name| input.files.bytes_inside(&name)).map_err(here)?;
    let format = format(&bytes).map_err(|cause| here(Diagnostic::new(format!("cannot show `{file}`: {cause}"))))?;
    Ok(Picture { bytes, format })
}

/// Whether a JPEG file ends before its picture does. A decoder fills the rest with grey.
fn is_cut_short(jpeg: &[u8]) -> bool {
    const START_OF_SCAN: u8 = 0xda;
    const END_OF_IMAGE: [u8; 2] = [0xff, 0xd9];
    // The segments before the scan are stepped over, as they may hold a whole thumbnail.
    let mut at = 2;
    while let Some(&[0xff, marker, high, low]) = jpeg.get(at..at + 4) {
        if marker == START_OF_SCAN {
            return !jpeg[at..].windows(2).any(|pair| pair == END_OF_IMAGE);
        }
        at += 2 + usize::from(u16::from_be_bytes([high, low]));
    }
    false
}

impl Picture {
    /// The file ending by which typst knows its format.
    pub fn ending(&self) -> &'static str {
        match self.format {
            Format::Png => "png",
            Format::Jpeg => "jpg",
            Format::Svg(_) => "svg",
        }
    }

    /// What a report with these fonts would not show of it. Each text goes on from "The picture NAME".
    pub fn losses(&self, fonts: &[Arc<[u8]>]) -> Vec<Text> {
        match &self.format {
            Format::Svg(survey) => survey.losses(fonts),
            Format::Jpeg if is_cut_short(&self.bytes) => vec![text!(
                "is cut short, so a part of it may be missing. Copy the file again.",
                "er avkortet, så en del av det kan mangle. Kopier filen på nytt."
            )],
            Format::Jpeg | Format::Png => Vec::new(),
        }
    }
}
