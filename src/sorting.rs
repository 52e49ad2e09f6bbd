//! One sort for all code that is not hot.
//!
//! The standard sorts are compiled anew for each comparison, at 10 to 40 kB of WebAssembly a time,
//! all of which the page must load before it can start.

use std::cmp::Ordering;

/// Sorts stably.
pub fn sort_by<T: Clone>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    let mut order: Vec<u64> = (0..items.len() as u64).collect();
    sort_indices(&mut order, &|a, b| compare(&items[a], &items[b]));
    let sorted: Vec<T> = order.into_iter().map(|index| items[index as usize].clone()).collect();
    items.clone_from_slice(&sorted);
}

/// Sorts by `compare`, then by index.
#[inline(never)]
pub fn sort_indices(indices: &mut [u64], compare: &dyn Fn(usize, usize) -> Ordering) {
    indices.sort_unstable_by(|&a, &b| compare(a as usize, b as usize).then(a.cmp(&b)));
}

#[cfg(test)]
mod tests {
    #[test]
    fn equal_items_keep_their_order() {
        let mut items = [(2, 'a'), (1, 'b'), (2, 'c'), (1, 'a')];
        super::sort_by(&mut items, |a, b| a.0.cmp(&b.0));
        assert_eq!(items, [(1, 'b'), (1, 'a'), (2, 'a'), (2, 'c')]);
    }
}
