use crate::board::GraphSpec;

pub fn write(graph: &GraphSpec) -> String {
    let (kind, link) = if graph.directed { ("digraph", "->") } else { ("graph", "--") };
    let mut lines = vec![format!("{kind} {{")];
    lines.extend((0..graph.nodes as usize).map(|node| {
        let label = graph.labels.as_ref().map(|labels| format!("label=\"{}\"", escaped(&labels[node])));
        // Graphviz has y upwards.
        let position =
            graph.positions.as_ref().map(|at| format!("pos=\"{},{}!\"", at[node][0], 0.0 - at[node][1]));
        let attributes: Vec<String> = label.into_iter().chain(position).collect();
        if attributes.is_empty() {
            format!("  {node};")
        } else {
            format!("  {node} [{}];", attributes.join(", "))
        }
    }));
    lines.extend(graph.edges.iter().map(|[from, to]| format!("  {from} {link} {to};")));
    lines.join("\n") + "\n}\n"
}

/// Graphviz reads backslashes and entities in a label.
fn escaped(label: &str) -> String {
    let label = if label.contains(';') { label.replace('&', "&amp;") } else { label.to_owned() };
    label.replace('\\', "\\\\").replace('"', "\\\"").replace(char::is_control, " ")
}
