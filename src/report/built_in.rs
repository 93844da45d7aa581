//! The templates that the program carries.

macro_rules! templates {
    ($($name:literal),*) => { [$((concat!($name, ".typ"), include_str!(concat!("../../templates/", $name, ".typ")))),*] };
}

/// The built-in templates. Those from the cover on are the chapters, in their order.
pub const BUILT_IN: [(&str, &str); 18] = templates!(
    "main",
    "style",
    "exhibits",
    "chapter",
    "cover",
    "summary",
    "changes",
    "contents",
    "basis",
    "structure",
    "actions",
    "analysis",
    "checks",
    "verification",
    "scenarios",
    "conclusion",
    "references",
    "appendix"
);

/// The place of the cover among them.
pub const FIRST_CHAPTER: usize = 4;
