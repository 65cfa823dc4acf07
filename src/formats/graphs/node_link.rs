//! Node-link JSON, as networkx and D3 write it.

use serde::Deserialize;
use serde_json::{Map, Value};

use crate::error::quoted;
use crate::formats::json;
use crate::formats::list::List;
use crate::{Error, Result};

#[derive(Deserialize)]
struct Document {
    #[serde(default)]
    directed: bool,
    nodes: Vec<Map<String, Value>>,
    #[serde(alias = "edges")]
    links: Vec<Link>,
}

#[derive(Deserialize)]
struct Link {
    source: Value,
    target: Value,
}

pub fn fits(text: &str) -> bool {
    let has_list = |key: &str| {
        text.split(key).skip(1).any(|rest| {
            rest.trim_start().strip_prefix(':').is_some_and(|value| value.trim_start().starts_with('['))
        })
    };
    text.trim_start().starts_with('{') && has_list("\"nodes\"")
}

pub fn read(text: &str) -> Result<Vec<List>> {
    let Document { directed, nodes, links } = json::read(text)?;
    let mut list = List::default();
    list.directed = directed;
    // The JSON of an id tells `1` from `"1"`.
    let plain = |value: &Value| value.as_str().map_or_else(|| value.to_string(), str::to_owned);
    for (index, fields) in nodes.iter().enumerate() {
        let id = fields.get("id").cloned().unwrap_or(index.into());
        let node = list.add(&id.to_string())?;
        list.label(node, &plain(fields.get("label").or(fields.get("name")).unwrap_or(&id)));
        match fields.get("pos") {
            Some(pos) => list.place(node, pos[0].as_f64(), pos[1].as_f64().map(|y| -y)),
            None => list.place(
                node,
                fields.get("x").and_then(Value::as_f64),
                fields.get("y").and_then(Value::as_f64),
            ),
        }
    }
    for (index, link) in links.iter().enumerate() {
        let end = |id: &Value| {
            list.find(&id.to_string()).ok_or_else(|| {
                Error::invalid(format!(
                    "Link {index} names the node {}, which is not in `nodes`.",
                    quoted(&plain(id))
                ))
            })
        };
        list.join(end(&link.source)?, end(&link.target)?, directed)?;
    }
    Ok(vec![list])
}
