//! A table of marks as CSV, JSON and plain text.

use std::fmt;

use super::mark::MarkStatus;
use super::table::{MarkCell, MarkRow, MarkTable};
use crate::base::json;
use crate::game::table::csv_field;

impl MarkCell {
    /// A blank is not a zero, so that a spreadsheet can tell the two apart.
    fn as_field(&self) -> String {
        match self.mark.status {
            MarkStatus::Blank | MarkStatus::Unmarked | MarkStatus::Done => String::new(),
            _ => self.mark.points.to_string(),
        }
    }

    fn symbol(&self) -> &'static str {
        match self.mark.status {
            MarkStatus::Correct => "1",
            MarkStatus::Partial => "½",
            MarkStatus::Wrong => "0",
            MarkStatus::Blank => "-",
            MarkStatus::Altered => "!",
            MarkStatus::Done => ".",
            MarkStatus::Unmarked => "?",
        }
    }
}

impl MarkRow {
    fn flags_in_words(&self) -> String {
        self.flags.iter().map(|flag| flag.text.as_str()).collect::<Vec<_>>().join(" ")
    }
}

impl MarkTable {
    fn heading(&self, index: usize) -> String {
        format!("Task {} {}", index + 1, self.tasks[index].title).trim_end().to_owned()
    }

    /// One row for each student: the totals, the points of each task, and then each answer. A name that a
    /// spreadsheet would run as a formula gets a leading apostrophe.
    pub fn to_csv(&self) -> String {
        let tasks = 0..self.tasks.len();
        let header = ["Name", "Points", "Out of", "Hints", "Flags"].map(str::to_owned).into_iter();
        let header = header
            .chain(tasks.clone().map(|index| self.heading(index)))
            .chain(tasks.map(|index| format!("Answer {}", index + 1)));
        let row = |row: &MarkRow| -> Vec<String> {
            let totals = [row.points.to_string(), self.most_points.to_string(), row.hints.to_string()];
            [row.name.clone()]
                .into_iter()
                .chain(totals)
                .chain([row.flags_in_words()])
                .chain(row.cells.iter().map(MarkCell::as_field))
                .chain(row.cells.iter().map(|cell| cell.mark.given.clone()))
                .collect()
        };
        let line =
            |fields: Vec<String>| fields.iter().map(|it| csv_field(it)).collect::<Vec<_>>().join(",") + "\n";
        let text: String =
            [header.collect()].into_iter().chain(self.rows.iter().map(row)).map(line).collect();
        // Without a byte-order mark, Excel assumes a legacy code page.
        if text.is_ascii() { text } else { format!("\u{feff}{text}") }
    }

    /// The table as one line of JSON.
    pub fn to_json(&self) -> String {
        json::write(self)
    }
}

/// A name could hold a line break or a terminal's escape sequence.
fn printable(text: &str) -> String {
    text.chars().map(|letter| if letter.is_control() { '\u{fffd}' } else { letter }).collect()
}

/// In columns, for a terminal. The flags, the common mistakes and the problems follow.
impl fmt::Display for MarkTable {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let width = self.rows.iter().map(|row| row.name.chars().count()).fold("Name".len(), usize::max);
        write!(out, "{}\n\n{:width$}", printable(&self.title), "Name")?;
        (1..=self.tasks.len()).try_for_each(|number| write!(out, " {number:>2}"))?;
        writeln!(out, "  Points  Hints")?;
        for row in &self.rows {
            write!(out, "{:width$}", printable(&row.name))?;
            row.cells.iter().try_for_each(|cell| write!(out, " {:>2}", cell.symbol()))?;
            writeln!(out, "{:>8}{:>7}", format!("{}/{}", row.points, self.most_points), row.hints)?;
        }
        writeln!(
            out,
            "\n1 right, ½ short of par, 0 wrong, - blank, ! altered, . not marked, ? no answer to compare"
        )?;
        let flagged = self.rows.iter().filter(|row| !row.flags.is_empty());
        let mistakes = self.tasks.iter().enumerate().filter_map(|(index, task)| {
            let mistake = task.common_mistake.as_ref()?;
            Some(format!("{}: {} ({})", self.heading(index), mistake.text, mistake.count))
        });
        let sections: [(&str, Vec<String>); 3] = [
            ("Flags", flagged.map(|row| format!("{}: {}", row.name, row.flags_in_words())).collect()),
            ("Most common mistakes", mistakes.collect()),
            ("Problems", self.problems.iter().map(|it| format!("{}: {}", it.source, it.message)).collect()),
        ];
        for (heading, lines) in sections.iter().filter(|(_, lines)| !lines.is_empty()) {
            writeln!(out, "\n{heading}")?;
            lines.iter().try_for_each(|line| writeln!(out, "  {}", printable(line)))?;
        }
        Ok(())
    }
}
