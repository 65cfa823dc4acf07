//! `GraphML`, with names and positions as Gephi and yEd keep them.

use roxmltree::{Document, Node as Element, ParsingOptions};

use crate::error::{quoted, shortened};
use crate::formats::list::List;
use crate::limits::NESTING;
use crate::{Error, Result};

pub fn fits(text: &str) -> bool {
    text.trim_start().starts_with('<') && text.contains("<graphml")
}

pub fn read(text: &str) -> Result<Vec<List>> {
    check_nesting(text)?;
    let options = ParsingOptions { allow_dtd: true, ..ParsingOptions::default() };
    let document = Document::parse_with_options(text.trim_start(), options).map_err(|fault| {
        Error::invalid(format!(
            "This GraphML is not sound XML, or is cut short: {}.",
            shortened(&fault.to_string(), 200)
        ))
    })?;
    let root = document.root_element();
    let key = |name: &str| {
        let is_it = |key: &Element| {
            key.attribute("attr.name") == Some(name)
                && key.attribute("for").is_none_or(|owner| owner == "node" || owner == "all")
        };
        children(root, "key").find(is_it).and_then(|key| key.attribute("id"))
    };
    let keys = [key("label").or(key("name")), key("x"), key("y")];
    children(root, "graph").map(|graph| read_graph(graph, keys)).collect()
}

/// The parser recurses, so the depth is bounded first. An entity could hide tags from the count.
fn check_nesting(text: &str) -> Result<()> {
    if text.contains("<!ENTITY") {
        return Err(Error::invalid(
            "This GraphML declares entities of its own. Save it with them written out.",
        ));
    }
    let (mut depth, mut rest) = (0_usize, text);
    while let Some((_, tag)) = rest.split_once('<') {
        let skipped = [("!--", "-->"), ("![CDATA[", "]]>"), ("?", "?>"), ("!", ">")]
            .into_iter()
            .find(|(start, _)| tag.starts_with(start));
        let mut quote = None;
        let ends_tag = |letter: char| {
            quote = if quote == Some(letter) {
                None
            } else {
                quote.or(matches!(letter, '"' | '\'').then_some(letter))
            };
            quote.is_none() && letter == '>'
        };
        let Some(end) = skipped.map_or_else(|| tag.find(ends_tag), |(_, end)| tag.find(end)) else { break };
        if tag.starts_with('/') {
            depth = depth.saturating_sub(1);
        } else if skipped.is_none() && !tag[..end].ends_with('/') {
            depth += 1;
        }
        if depth > NESTING {
            return Err(Error::too_large(format!(
                "This GraphML is nested over the limit of {NESTING} levels."
            )));
        }
        rest = &tag[end..];
    }
    Ok(())
}

fn children<'a, 'b>(parent: Element<'a, 'b>, name: &'static str) -> impl Iterator<Item = Element<'a, 'b>> {
    parent.children().filter(move |child| child.tag_name().name() == name)
}

fn refusal(element: Element, what: &str) -> Error {
    Error::invalid(format!("Line {}: {what}.", element.document().text_pos_at(element.range().start).row))
}

fn read_graph(graph: Element, [label, x, y]: [Option<&str>; 3]) -> Result<List> {
    let has_arrows = |graph: Element| graph.attribute("edgedefault") == Some("directed");
    let members = |name: &'static str| {
        graph
            .descendants()
            .filter(|nested| nested.tag_name().name() == "graph")
            .flat_map(move |graph| children(graph, name).map(move |member| (graph, member)))
    };
    let mut list = List::default();
    list.directed = has_arrows(graph);
    for (_, element) in members("node") {
        let node =
            list.add(element.attribute("id").ok_or_else(|| refusal(element, "a node has no `id`"))?)?;
        let data = |key: Option<&str>| {
            children(element, "data").find(|data| key.is_some() && data.attribute("key") == key)?.text()
        };
        let drawn = |name: &str| {
            children(element, "data")
                .flat_map(|data| data.descendants())
                .find(|part| part.tag_name().name() == name)
        };
        list.label(node, data(label).or_else(|| drawn("NodeLabel")?.text()).unwrap_or_default());
        let number = |text: Option<&str>| text?.trim().parse::<f64>().ok();
        match drawn("Geometry") {
            Some(geometry) => {
                let centre = |corner, size| {
                    Some(
                        number(geometry.attribute(corner))?
                            + number(geometry.attribute(size)).unwrap_or(0.0) / 2.0,
                    )
                };
                list.place(node, centre("x", "width"), centre("y", "height"));
            }
            None => list.place(node, number(data(x)), number(data(y)).map(|y| -y)),
        }
    }
    if let Some((_, element)) = members("hyperedge").next() {
        return Err(refusal(element, "a hyperedge has no place in a simple graph"));
    }
    for (owner, edge) in members("edge") {
        let end = |name: &str| {
            let id =
                edge.attribute(name).ok_or_else(|| refusal(edge, &format!("an edge has no `{name}`")))?;
            list.find(id).ok_or_else(|| {
                refusal(edge, &format!("an edge names the node {}, which is not declared", quoted(id)))
            })
        };
        let is_arrow =
            edge.attribute("directed").map_or(has_arrows(owner), |said| said == "true" || said == "1");
        list.join(end("source")?, end("target")?, is_arrow)?;
    }
    Ok(list)
}
