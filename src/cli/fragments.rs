//! Lets the JSON Schema accept a file that is only a part of a project.
//!
//! Included files are merged key by key, so any block may have the rest of its keys in another file. The keys that a block
//! needs are therefore asked only of a file that is a whole project by itself. An item of a list is never merged, and
//! always needs its keys.

use serde_json::{Map, Value, json};

/// Moves what the blocks need behind the condition that the file is a whole project.
pub fn accept(schema: &mut Value) {
    let needs = take_needs(schema);
    schema["if"] = json!({ "required": ["spenn", "project"], "not": { "required": ["include"] } });
    schema["then"] = needs.unwrap_or(json!({}));
}

/// Takes the needed keys out of a block and the blocks in it, and gives a schema that asks for them alone.
fn take_needs(schema: &mut Value) -> Option<Value> {
    let schema = schema.as_object_mut()?;
    let mut needs = Map::new();
    if schema.contains_key("properties") {
        // `allOf` holds the needed keys that have several spellings.
        for keyword in ["required", "allOf"] {
            if let Some(needed) = schema.shift_remove(keyword).filter(|needed| *needed != json!([])) {
                needs.insert(keyword.into(), needed);
            }
        }
    }
    if let Some(inner) = schema.get_mut("additionalProperties").and_then(take_needs) {
        needs.insert("additionalProperties".into(), inner);
    }
    if let Some(Value::Array(kinds)) = schema.get_mut("anyOf")
        && let Some(kinds) = take_needs_of_kinds(kinds)
    {
        needs.insert("anyOf".into(), kinds);
    }
    if let Some(Value::Object(keys)) = schema.get_mut("properties") {
        let inner = take_needs_of_keys(keys, needs.contains_key("additionalProperties"));
        if !inner.is_empty() {
            needs.insert("properties".into(), inner.into());
        }
    }
    (!needs.is_empty()).then(|| needs.into())
}

/// The same for each key of a block. In a table, the keys that are no entries must not be taken for such.
fn take_needs_of_keys(keys: &mut Map<String, Value>, is_table: bool) -> Map<String, Value> {
    let mut needs = Map::new();
    for (key, schema) in keys {
        if let Some(inner) = take_needs(schema) {
            needs.insert(key.clone(), inner);
        } else if let Some(tag) = schema.get("const") {
            // A `type` or a `shape` says which keys are needed.
            needs.insert(key.clone(), json!({ "const": tag }));
        } else if is_table {
            needs.insert(key.clone(), json!({}));
        }
    }
    needs
}

/// The same for a value that may be of several kinds. Each kind keeps its type, so that it answers for no other.
fn take_needs_of_kinds(kinds: &mut [Value]) -> Option<Value> {
    let mut all = Vec::new();
    let mut has_needs = false;
    for kind in kinds {
        let own = take_needs(kind);
        has_needs |= own.is_some();
        let mut own = own.unwrap_or(json!({}));
        if let Some(of_type) = kind.get("type") {
            own["type"] = of_type.clone();
        }
        all.push(own);
    }
    has_needs.then(|| all.into())
}
