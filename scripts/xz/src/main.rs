//! Compresses standard input to standard output, as xz.

use std::io;

use lzma_rust2::{CheckType, XzOptions, XzWriter};

fn main() -> io::Result<()> {
    let mut options = XzOptions::with_preset(6);
    // The one check that every decoder knows.
    options.set_check_sum_type(CheckType::Crc32);
    let mut writer = XzWriter::new(io::stdout().lock(), options)?;
    io::copy(&mut io::stdin().lock(), &mut writer)?;
    io::Write::flush(&mut writer.finish()?)
}
