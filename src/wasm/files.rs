//! Reading and writing files and figures.

use js_sys::{Function, Uint8Array};
use tsify::Ts;
use wasm_bindgen::prelude::*;
use web_sys::OffscreenCanvas;

use super::to_js;
use crate::base::error::quoted;
use crate::base::{Error, Result, json};
use crate::figure;
use crate::formats;
use crate::model::{Game, Scenario};

#[wasm_bindgen]
pub struct Document(formats::Document);

#[wasm_bindgen]
impl Document {
    /// One for each plausible reading of the file. `beside` is given a file's name, and returns its bytes or nothing.
    pub fn readings(bytes: &[u8], beside: &Function) -> Result<Vec<Document>> {
        let picture = |name: &str| {
            let bytes = beside.call1(&JsValue::NULL, &name.into()).and_then(JsCast::dyn_into::<Uint8Array>);
            bytes.map(|bytes| bytes.to_vec()).map_err(|_| {
                Error::invalid(format!(
                    "This ROS map needs its picture, {}. Give both files together.",
                    quoted(name)
                ))
            })
        };
        Ok(formats::Document::readings(bytes, &picture)?.into_iter().map(Self).collect())
    }

    pub fn count(&self) -> usize {
        self.0.count()
    }

    pub fn warning(&self) -> Option<String> {
        self.0.warning().map(str::to_owned)
    }

    pub fn size(&self) -> Option<Vec<usize>> {
        self.0.size().map(Vec::from)
    }

    #[wasm_bindgen(js_name = isPicture)]
    pub fn is_picture(&self) -> bool {
        self.0.is_picture()
    }

    /// What its first board is, in words, even if that is too large to play on.
    pub fn summary(&self) -> Result<String> {
        Ok(self.0.read(0, &Game::default(), formats::Sampling::default())?.summary)
    }

    pub fn read(&self, index: usize, game: &str, sampling: &str) -> Result<Ts<formats::Reading>> {
        let reading = self.0.read(index, &json::read(game)?, json::read(sampling)?)?;
        reading.scenario.playable_board()?;
        Ok(to_js(&reading))
    }
}

#[wasm_bindgen(js_name = mostCells)]
pub fn most_cells(game: &str) -> Result<usize> {
    Ok(json::read::<Game>(game)?.play_limit().most_cells())
}

#[wasm_bindgen(js_name = writeBoard)]
pub fn write_board(scenario: &str, format: &str) -> Result<String> {
    formats::write(&Scenario::from_json(scenario)?, json::read(format)?)
}

#[wasm_bindgen]
pub struct Figure(figure::Figure);

#[wasm_bindgen]
impl Figure {
    /// `game` holds the settings with which the match is played.
    #[wasm_bindgen(constructor)]
    pub fn new(scenario: &str, game: &str, overlay: &str, base: &str) -> Result<Figure> {
        let scenario = Scenario::from_json(scenario)?;
        figure::Figure::played_as(&scenario, &json::read(game)?, &json::read(overlay)?, base).map(Self)
    }

    /// `step` is a `ShownStep`.
    #[wasm_bindgen(js_name = ofStep)]
    pub fn of_step(scenario: &str, step: &str, base: &str) -> Result<Figure> {
        figure::Figure::of_step(&Scenario::from_json(scenario)?, &json::read(step)?, base).map(Self)
    }

    pub fn svg(&self, ink: &str) -> Result<String> {
        Ok(self.0.to_svg(json::read(ink)?))
    }

    pub fn tikz(&self, ink: &str) -> Result<String> {
        Ok(self.0.to_tikz(json::read(ink)?))
    }

    /// Painted at print resolution, ready for `convertToBlob`.
    pub fn canvas(&self, ink: &str) -> Result<OffscreenCanvas, JsValue> {
        self.0.to_canvas(json::read(ink)?)
    }
}
