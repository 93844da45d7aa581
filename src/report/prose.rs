//! The engineer's Markdown as typst markup. Every word goes in as a string, so none of it can act as markup.

use crate::calc::{Language, Notation, is_name_character, quote};
use crate::diag::Diagnostic;
use crate::presentation::markdown::Prose;
use crate::project::Name;
use pulldown_cmark::{Alignment, Event, Tag, TagEnd};

/// What prose can ask of the project.
pub trait Resources {
    /// The language of the report.
    fn language(&self) -> Language;
    /// A text with the values that it quotes.
    fn quoted(&mut self, text: &Name) -> Result<String, Diagnostic>;
    /// The file that typst is to read for a picture.
    fn picture(&mut self, file: &Name) -> Result<String, Diagnostic>;
}

/// What stands between dollar signs, as typst mathematics: each name as a symbol, and the rest as it was typed.
fn mathematics(written: &str, language: Language) -> String {
    let mut pieces = Vec::new();
    let mut rest = written.trim();
    while !rest.is_empty() {
        let is_name = rest.starts_with(char::is_alphabetic);
        let end = if is_name { name_length(rest) } else { rest.find(char::is_alphabetic).unwrap_or(rest.len()) };
        let (piece, after) = rest.split_at(end);
        if is_name {
            pieces.push(Notation::Typst(language).symbol(&piece.replace(['{', '}'], "")));
        } else {
            pieces.push(quote(piece));
        }
        rest = after;
    }
    pieces.join(" ")
}

/// The length of the name that a text begins with. Its subscript may hold commas and braces, as in `M_{y,Ed}`.
fn name_length(text: &str) -> usize {
    let mut is_in_braces = false;
    for (i, c) in text.char_indices() {
        let (before, after) = (&text[..i], &text[i + c.len_utf8()..]);
        match c {
            '{' if before.ends_with('_') => is_in_braces = true,
            '}' if is_in_braces => return i + 1,
            ',' if before.contains('_') && after.starts_with(char::is_alphanumeric) => {}
            _ if is_in_braces || is_name_character(c) => {}
            _ => return i,
        }
    }
    text.len()
}

/// Whether the paragraph that some events begin inside holds several pictures and nothing else.
fn is_gallery(events: &[Event]) -> bool {
    let mut pictures = 0;
    let mut depth = 0;
    for event in events {
        match event {
            Event::Start(Tag::Image { .. }) => depth += 1,
            Event::End(TagEnd::Image) => {
                depth -= 1;
                pictures += 1;
            }
            _ if depth > 0 => {}
            Event::SoftBreak | Event::HardBreak => {}
            Event::Text(words) if words.trim().is_empty() => {}
            Event::End(TagEnd::Paragraph) => return pictures > 1,
            _ => return false,
        }
    }
    false
}

/// `level` is that of the heading above the prose. `$M_Ed$` sets a symbol as the sheets do.
pub fn markup(text: &Name, level: usize, resources: &mut dyn Resources) -> Result<String, Diagnostic> {
    let prose = Prose::read(&resources.quoted(text)?, text.place)?;
    let (mut markup, mut closers) = (String::new(), Vec::new());
    let mut numbers = prose.item_numbers.into_iter();
    // The number that was written before the latest item of each open list.
    let mut latest: Vec<Option<u64>> = Vec::new();
    // How deep in the open tags the grid of pictures is, while one is being written.
    let mut gallery = None;
    for (i, event) in prose.events.iter().cloned().enumerate() {
        let is_in_gallery = gallery == Some(closers.len());
        match event {
            Event::End(TagEnd::Paragraph) => gallery = None,
            Event::Text(_) | Event::SoftBreak | Event::HardBreak if is_in_gallery => continue,
            _ => {}
        }
        match event {
            Event::Start(Tag::List(_)) => latest.push(None),
            Event::End(TagEnd::List(_)) => _ = latest.pop(),
            _ => {}
        }
        let piece = match event {
            Event::Start(tag) => {
                let (open, close): (String, _) = match tag {
                    Tag::Paragraph if is_gallery(&prose.events[i + 1..]) => {
                        gallery = Some(closers.len() + 1);
                        ("#grid(columns: (1fr, 1fr), column-gutter: 10pt, row-gutter: 12pt, ".into(), ");#parbreak();")
                    }
                    Tag::Paragraph => (String::new(), "#parbreak();"),
                    Tag::Heading { level: own, .. } => {
                        (format!("#heading(level: {})[", (level + own as usize).min(4)), "];")
                    }
                    Tag::BlockQuote(_) => ("#pad(left: 1.5em)[".into(), "];"),
                    Tag::CodeBlock(_) => ("#listing[".into(), "];"),
                    Tag::List(None) => ("#list(".into(), ");"),
                    Tag::List(Some(start)) => (format!("#enum(start: {start}, "), ");"),
                    // An item keeps its number, which may be a year. Only one that repeats the last is counted on.
                    Tag::Item => {
                        let written = numbers.next().flatten();
                        let before = latest.last_mut().and_then(|latest| std::mem::replace(latest, written));
                        match written {
                            Some(number) if before != written => (format!("enum.item({number})["), "],"),
                            _ => ("[".into(), "],"),
                        }
                    }
                    Tag::TableCell => ("[".into(), "],"),
                    Tag::Emphasis => ("#emph[".into(), "];"),
                    Tag::Strong => ("#strong[".into(), "];"),
                    Tag::Strikethrough => ("#strike[".into(), "];"),
                    Tag::Table(columns) => {
                        let side = |column: &Alignment| {
                            if *column == Alignment::Right {
                                "right,"
                            } else if *column == Alignment::Center {
                                "center,"
                            } else {
                                "left,"
                            }
                        };
                        (
                            format!(
                                "#ruled(columns: {}, align: ({}), ",
                                columns.len(),
                                String::from_iter(columns.iter().map(side))
                            ),
                            ");",
                        )
                    }
                    Tag::TableHead => ("table.header(".into(), "),"),
                    Tag::Image { dest_url, .. } => {
                        let file = quote(&resources.picture(&Name { text: dest_url.to_string(), place: text.place })?);
                        if is_in_gallery {
                            (format!("grid.cell(breakable: false, photograph({file})["), "]),")
                        } else {
                            (format!("#photograph({file})["), "];")
                        }
                    }
                    Tag::Link { dest_url, .. }
                        if dest_url.starts_with("https://") || dest_url.starts_with("http://") =>
                    {
                        (format!("#link({})[", quote(&dest_url)), "];")
                    }
                    _ => (String::new(), ""),
                };
                closers.push(close);
                open
            }
            Event::End(TagEnd::HtmlBlock) => format!("{}#parbreak();", closers.pop().unwrap_or_default()),
            Event::End(_) => closers.pop().unwrap_or_default().into(),
            Event::Text(words) => format!("#{};", quote(&words)),
            Event::Code(words) => format!("#raw({});", quote(&words)),
            Event::InlineMath(written) => format!("${}$", mathematics(&written, resources.language())),
            Event::SoftBreak => " ".into(),
            Event::HardBreak => "#linebreak();".into(),
            Event::Rule => "#line(length: 100%, stroke: 0.4pt);".into(),
            _ => String::new(),
        };
        markup.push_str(&piece);
    }
    Ok(markup)
}

#[cfg(test)]
mod tests {
    use super::*;

    struct Fixed;

    impl Resources for Fixed {
        fn language(&self) -> Language {
            Language::En
        }

        fn quoted(&mut self, text: &Name) -> Result<String, Diagnostic> {
            Ok(text.text.clone())
        }

        fn picture(&mut self, _: &Name) -> Result<String, Diagnostic> {
            Ok("picture.png".into())
        }
    }

    #[test]
    fn random_prose_is_always_well_formed_typst_without_code_of_its_own() {
        let pieces = [
            "#panic()", "*", "**", "_", "`", "$", "\n", "\n\n", "- ", "1. ", "> ", "# ", "[", "]", "(", ")", "![", "|",
            "|-|", "{{", "}}", "\\", "\"", "<b>", "@x", " ", "a", "//", "    ",
        ];
        let mut random = fastrand::Rng::with_seed(2);
        for _ in 0..20_000 {
            let text: String = (0..random.usize(1..14)).map(|_| pieces[random.usize(..pieces.len())]).collect();
            let Ok(markup) = markup(&Name { text: text.clone(), ..Name::default() }, 1, &mut Fixed) else { continue };
            let mut pending = vec![typst::syntax::parse(&markup)];
            while let Some(node) = pending.pop() {
                assert!(node.kind() != typst::syntax::SyntaxKind::Error, "{text:?} gave {markup}");
                assert!(
                    node.kind() != typst::syntax::SyntaxKind::Ident || node.leaf_text() != "panic",
                    "{text:?} gave {markup}"
                );
                pending.extend(node.children().cloned());
            }
        }
    }
}
