//! `pack MODULE FIRST REST [--export NAME]... [--data FILE]...` splits a WebAssembly module in two
//! and compresses each part as xz.
//!
//! `FIRST` is the module with zeros in place of the data files, and of the code that only the named
//! exports reach. It is still valid, since zero is the instruction that traps. `REST` has zeros
//! everywhere else, so a bytewise OR of the two is the module again.

mod reach;

use std::error::Error;
use std::fs::{self, File};
use std::io::Write;
use std::ops::Range;

use lzma_rust2::{CheckType, XzOptions, XzWriter};

type Outcome<T> = Result<T, Box<dyn Error>>;

fn main() -> Outcome<()> {
    let arguments: Vec<_> = std::env::args().skip(1).collect();
    let [module, first_path, rest_path, options @ ..] = &arguments[..] else {
        return Err("usage: pack MODULE FIRST REST [--export NAME]... [--data FILE]...".into());
    };
    let given = |flag| options.as_chunks().0.iter().filter(move |[f, _]| f == flag).map(|[_, v]| v);
    let mut first = fs::read(module)?;

    let exports: Vec<_> = given("--export").map(String::as_str).collect();
    let mut deferred = reach::code_only_for(&exports, &first)?;
    for path in given("--data") {
        let place = place_of(&fs::read(path)?, &first);
        deferred.push(place.ok_or_else(|| format!("the module does not hold {path}"))?);
    }

    let mut rest = vec![0; first.len()];
    for range in deferred {
        rest[range.clone()].swap_with_slice(&mut first[range]);
    }
    compress(&first, first_path)?;
    compress(&rest, rest_path)
}

fn place_of(data: &[u8], module: &[u8]) -> Option<Range<usize>> {
    let start = module.windows(data.len()).position(|window| window == data)?;
    Some(start..start + data.len())
}

fn compress(bytes: &[u8], path: &str) -> Outcome<()> {
    let mut options = XzOptions::with_preset(6);
    // WebAssembly is not aligned to any word size.
    options.lzma_options.pb = 0;
    options.lzma_options.nice_len = 273;
    // The one check that every decoder knows.
    options.set_check_sum_type(CheckType::Crc32);
    let mut writer = XzWriter::new(File::create(path)?, options)?;
    writer.write_all(bytes)?;
    Ok(writer.finish()?.flush()?)
}
