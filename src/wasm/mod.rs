//! The bindings that the page calls. They only convert; the rest of the crate knows no JavaScript.
//!
//! Objectives cross in the user's signs, and bulk data as flat row-major typed arrays. A function
//! that takes a link throws if the link is not valid; `readLink` turns any text into one that is.

mod catalogue;
mod convert;
mod explorer;
mod formula;
mod import;
mod runner;
mod scorer;
mod study;

use wasm_bindgen::prelude::*;

use self::convert::{Js, from_js, to_js};
use crate::link::{self, form::Setup};

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

/// A seed from the system's randomness.
#[wasm_bindgen(js_name = newSeed)]
pub fn new_seed() -> Result<u32, JsError> {
    getrandom::u32().map_err(|error| JsError::new(&error.to_string()))
}

/// Reads an address or a query string as far as it is valid.
#[wasm_bindgen(js_name = readLink, unchecked_return_type = "Setup")]
pub fn read_link(link: &str) -> Js {
    to_js(&Setup::from(link::read(link)))
}

/// Validates edited settings just as a link would be.
#[wasm_bindgen(js_name = checkSettings, unchecked_return_type = "Setup")]
pub fn check_settings(#[wasm_bindgen(unchecked_param_type = "Settings")] settings: JsValue) -> Js {
    to_js(&Setup::from(link::resolve(&from_js(settings)?)))
}

/// Serves the benchmarks: times one piece of work, given and answered as JSON.
#[wasm_bindgen]
pub fn measure(work: &str) -> Result<String, JsError> {
    crate::speed::measure(work, runner::clock).map_err(|error| JsError::new(&error))
}
