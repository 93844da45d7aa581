//! Commas that YAML takes for separators, but that can only be part of a value: `{h: 1,2 m}` and `[max(1, 2), 3]`.

use saphyr_parser::{Event, Parser, ScalarStyle, Span};
use std::borrow::Cow;
use std::collections::BTreeSet;

/// Takes the place of such a comma while the file is parsed. Unicode reserves it for a program's own use.
pub const STAND_IN: char = '\u{fdd0}';

/// The lines and columns of those commas. A syntax error ends the search, and is reported by the next pass.
fn inner_commas(text: &str) -> BTreeSet<(usize, usize)> {
    let (mut parser, mut found) = (Parser::new_from_str(text), BTreeSet::new());
    // For each open list or map: whether it is a map, and how many nodes it has had.
    let mut open: Vec<(bool, usize)> = Vec::new();
    // The last piece of plain text, its open brackets, and the commas inside them.
    let (mut last, mut brackets, mut held) = (None::<(Span, bool)>, 0, Vec::new());
    // The comma before a key, which counts only if that key turns out to have no value.
    let mut before_key = None;
    while let Some(Ok((event, span))) = parser.next_event() {
        let is_key = open.last().is_some_and(|&(is_map, count)| is_map && count % 2 == 0);
        match &event {
            Event::StreamEnd => break,
            Event::SequenceEnd | Event::MappingEnd => drop(open.pop()),
            _ => open.last_mut().into_iter().for_each(|(_, count)| *count += 1),
        }
        let Event::Scalar(piece, ScalarStyle::Plain, ..) = &event else {
            if matches!(event, Event::SequenceStart(..) | Event::MappingStart(..)) {
                open.push((matches!(event, Event::MappingStart(..)), 0));
            }
            (last, brackets, held, before_key) = (None, 0, Vec::new(), None);
            continue;
        };
        if piece.is_empty() {
            held.extend(before_key.take());
        } else {
            let in_list = open.last().is_some_and(|(is_map, _)| !is_map);
            let joined = last.filter(|(before, ends_in_digit)| {
                let is_decimal = *ends_in_digit
                    && before.end.col() + 1 == span.start.col()
                    && piece.starts_with(|c: char| c.is_ascii_digit());
                before.end.line() == span.start.line()
                    && ((is_key && is_decimal) || (brackets > 0 && (is_key || in_list)))
            });
            let comma = joined.map(|(before, _)| (before.end.line(), before.end.col()));
            if comma.is_none() {
                (brackets, held) = (0, Vec::new());
            }
            before_key = comma.filter(|_| is_key);
            held.extend(comma.filter(|_| in_list));
            brackets = (brackets + piece.matches('(').count()).saturating_sub(piece.matches(')').count());
            last = Some((span, piece.ends_with(|c: char| c.is_ascii_digit())));
        }
        if brackets == 0 && before_key.is_none() {
            found.extend(held.drain(..));
        }
    }
    found
}

/// The text with [`STAND_IN`] for each of those commas, so that every line and column stays.
pub fn protect(text: &str) -> Cow<'_, str> {
    let commas = inner_commas(text);
    if commas.is_empty() {
        return text.into();
    }
    let lines = text.split_inclusive('\n').zip(1..);
    let characters = lines.flat_map(|(line, number)| line.chars().enumerate().map(move |(i, c)| ((number, i), c)));
    characters.map(|(at, c)| if c == ',' && commas.contains(&at) { STAND_IN } else { c }).collect()
}
