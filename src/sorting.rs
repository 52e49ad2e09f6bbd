//! One sort for all code that is not hot.
//!
//! The standard sorts are compiled anew for each comparison, at 10 to 40 kB of WebAssembly a time,
//! all of which the page must load before it can start.

use std::cmp::Ordering;

/// Sorts stably.
pub fn sort_by<T>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    let mut order: Vec<u64> = (0..items.len() as u64).collect();
    sort_indices(&mut order, &|a, b| compare(&items[a], &items[b]));
    // Follows each cycle of the permutation, marking the places that are settled.
    for start in 0..items.len() {
        let mut place = start;
        loop {
            let source = std::mem::replace(&mut order[place], place as u64) as usize;
            if source == start || source == place {
                break;
            }
            items.swap(place, source);
            place = source;
        }
    }
}

/// Sorts by `compare`, then by index.
#[inline(never)]
pub fn sort_indices(indices: &mut [u64], compare: &dyn Fn(usize, usize) -> Ordering) {
    indices.sort_unstable_by(|&a, &b| compare(a as usize, b as usize).then(a.cmp(&b)));
}

#[cfg(test)]
mod tests {
    #[test]
    fn agrees_with_the_standard_stable_sort() {
        let mut rng = crate::rng::Rng::new(1);
        for len in 0..60 {
            let mut items: Vec<_> = (0..len).map(|index| (rng.below(8), index)).collect();
            let mut expected = items.clone();
            expected.sort_by_key(|item| item.0);
            super::sort_by(&mut items, |a, b| a.0.cmp(&b.0));
            assert_eq!(items, expected);
        }
    }
}
