//! A ROS map: a few lines of YAML that name a picture and say which of its pixels are free.

use std::io::Cursor;

use image::{ImageDecoder, ImageReader};

use crate::formats::Reading;
use crate::formats::scanner::{lines, number};
use crate::games::Game;
use crate::limits::BoardLimit;
use crate::{Error, Result};

/// The YAML file of a ROS map.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct RosMap {
    /// The picture's file, relative to the YAML file.
    pub image: String,
    is_negated: bool,
    free_below: f64,
}

impl RosMap {
    /// `None` if the text is not of this kind.
    ///
    /// # Errors
    /// `invalid` if it is, but a setting is missing or unreadable.
    pub fn recognise(text: &str) -> Result<Option<Self>> {
        let setting = |key: &str| {
            lines(text).find_map(|(line, text)| {
                let value = text.trim_start().strip_prefix(key)?.trim_start().strip_prefix(':')?.trim();
                let quoted =
                    ['"', '\''].into_iter().find_map(|quote| value.strip_prefix(quote)?.split(quote).next());
                Some((
                    line,
                    quoted.unwrap_or_else(|| {
                        value.split(" #").next().unwrap_or(value).split('\t').next().unwrap_or(value).trim()
                    }),
                ))
            })
        };
        let Some((_, image)) =
            setting("image").filter(|_| setting("resolution").or(setting("free_thresh")).is_some())
        else {
            return Ok(None);
        };
        let (line, threshold) = setting("free_thresh")
            .ok_or_else(|| Error::invalid("This ROS map has no `free_thresh`. Add it; 0.196 is usual."))?;
        let is_negated =
            setting("negate").is_some_and(|(_, value)| value == "1" || value.eq_ignore_ascii_case("true"));
        Ok(Some(Self {
            image: image.to_owned(),
            is_negated,
            free_below: number(Some(threshold), "a number for `free_thresh`", line)?,
        }))
    }

    /// The map, given the bytes of its PGM or PNG picture. One pixel is one cell, and unknown ones are wall.
    ///
    /// # Errors
    /// `invalid` for a damaged picture; `too_large` past the limit on cells, before it is decoded.
    pub fn read(&self, picture: &[u8], game: &Game) -> Result<Reading> {
        let damaged = |fault: &dyn std::fmt::Display| {
            Error::invalid(format!("The map's picture cannot be read as PGM or PNG: {fault}."))
        };
        let reader =
            ImageReader::new(Cursor::new(picture)).with_guessed_format().map_err(|fault| damaged(&fault))?;
        let decoder = reader.into_decoder().map_err(|fault| damaged(&fault))?;
        let (width, height) = decoder.dimensions();
        BoardLimit::SOLVE.check_cells("The picture", u64::from(width) * u64::from(height))?;
        let pixels = image::DynamicImage::from_decoder(decoder).map_err(|fault| damaged(&fault))?.into_rgb8();
        let cell = |pixel: &image::Rgb<u8>| {
            let brightness = pixel.0.iter().map(|&colour| f64::from(colour)).sum::<f64>() / 3.0;
            let occupancy = if self.is_negated { brightness } else { 255.0 - brightness } / 255.0;
            if occupancy < self.free_below { '.' } else { '#' }
        };
        Reading::of_map("a ROS map", pixels.rows().map(|row| row.map(cell).collect()).collect(), game)
    }
}
