//! The text of a link, to and from key-value pairs.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::inflate::TINFLStatus;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::invalid::Invalid;
use crate::limits;

pub type Pairs = Vec<(String, String)>;

/// Holds a whole query, deflated and in URL-safe Base64.
const PACKED: &str = "z";

/// Servers and chat programs start to refuse addresses not far above this length.
const LONGEST_PLAIN: usize = 1_800;

/// Everything is escaped but what keeps a link readable and survives being pasted into prose.
const ESCAPED: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.').remove(b':').remove(b',').remove(b'=');

/// Reads a whole address or just its query. Keys come back in lower case, without those that
/// trackers add. A part that cannot be read is left out and reported.
pub fn parse(link: &str, errors: &mut Vec<Invalid>) -> Pairs {
    if link.len() > limits::LINK_BYTES {
        errors.push(too_long("link", link));
        return Pairs::new();
    }
    let mut pairs = Pairs::new();
    for (key, value) in parts(link).into_iter().flat_map(split) {
        if key != PACKED {
            pairs.push((key, value));
        } else if pairs.iter().map(|(k, v)| k.len() + v.len() + 1).sum::<usize>()
            > limits::LINK_BYTES
        {
            errors.push(too_long(PACKED, &value));
            return Pairs::new();
        } else {
            match unpack(&value) {
                Ok(query) => pairs.extend(split(&query)),
                Err(error) => errors.push(error),
            }
        }
    }
    pairs
}

/// The query and the fragment. A fragment without `=` is an anchor, and not ours.
fn parts(link: &str) -> [&str; 2] {
    let (before, fragment) = link.trim().split_once('#').unwrap_or((link.trim(), ""));
    let is_address = |text: &str| {
        let first_key = text.split(['=', '&']).next().unwrap_or_default();
        first_key.contains('/') || first_key.ends_with(".html")
    };
    let query = match before.split_once('?') {
        Some((path, query)) if is_address(path) || !path.contains('=') => query,
        _ if is_address(before) => "",
        _ => before,
    };
    [query, if fragment.contains('=') { fragment.trim_start_matches('?') } else { "" }]
}

fn split(query: &str) -> impl Iterator<Item = (String, String)> {
    query.split('&').filter_map(|pair| {
        let (key, value) = pair.split_once('=').unwrap_or((pair, ""));
        let key = decode(key).trim().to_lowercase();
        // A link copied from HTML source has `&amp;` between its keys, sometimes twice over.
        let key = key.trim_start_matches("amp;");
        (!key.is_empty() && !is_tracking(key)).then(|| (key.to_owned(), decode(value)))
    })
}

fn decode(text: &str) -> String {
    percent_decode_str(&text.replace('+', " ")).decode_utf8_lossy().into_owned()
}

fn is_tracking(key: &str) -> bool {
    let prefixes = ["utm_", "mc_", "mtm_", "pk_", "_ga", "_gl", "_hs", "mkt_", "gad_"];
    prefixes.iter().any(|prefix| key.starts_with(prefix))
        || key.ends_with("clid")
        || ["igshid", "igsh", "gbraid", "wbraid", "si", "trk", "ref_src"].contains(&key)
}

fn unpack(packed: &str) -> Result<String, Invalid> {
    let damaged =
        || Invalid::new(PACKED, packed, "the link is damaged or cut short; copy it again in full");
    let bytes = URL_SAFE_NO_PAD.decode(packed.trim()).map_err(|_| damaged())?;
    match miniz_oxide::inflate::decompress_to_vec_with_limit(&bytes, limits::LINK_BYTES) {
        Ok(query) => String::from_utf8(query).map_err(|_| damaged()),
        Err(error) if error.status == TINFLStatus::HasMoreOutput => Err(too_long(PACKED, packed)),
        Err(_) => Err(damaged()),
    }
}

fn too_long(key: &str, value: &str) -> Invalid {
    let limit = limits::LINK_BYTES / 1024;
    Invalid::new(key, value, format_args!("a link may hold at most {limit} kB"))
}

pub fn write(pairs: &Pairs) -> String {
    let pair =
        |(key, value): &(String, String)| format!("{key}={}", utf8_percent_encode(value, ESCAPED));
    pairs.iter().map(pair).collect::<Vec<_>>().join("&")
}

/// What follows the page's own address: `?query`, or for a long one a packed fragment, which
/// no server sees.
pub fn address(query: &str) -> String {
    if query.len() <= LONGEST_PLAIN {
        return format!("?{query}");
    }
    let packed = miniz_oxide::deflate::compress_to_vec(query.as_bytes(), 9);
    format!("#v=1&{PACKED}={}", URL_SAFE_NO_PAD.encode(packed))
}
