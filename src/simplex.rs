//! Evenly spaced points on the unit simplex (Das and Dennis, 1998).

use crate::points::Points;

/// How many points the lattice has. Saturates, so it is safe to call before checking a limit.
pub fn lattice_size(dim: usize, divisions: usize) -> u64 {
    (1..dim as u64)
        .try_fold(1u64, |size, k| Some(size.checked_mul(divisions as u64 + k)? / k))
        .unwrap_or(u64::MAX)
}

/// The most divisions that give at most `size` points; 0 if even the corners are too many.
pub fn divisions_within(dim: usize, size: usize) -> usize {
    (1..).take_while(|&divisions| lattice_size(dim, divisions) <= size as u64).count()
}

/// Every way to write `divisions` as a sum of `dim` whole numbers, in lexicographic order.
pub fn compositions(dim: usize, divisions: usize) -> impl Iterator<Item = Vec<usize>> {
    let mut first = vec![0; dim];
    first[dim - 1] = divisions;
    std::iter::successors(Some(first), move |current| {
        let last_used = current.iter().rposition(|&part| part > 0).filter(|&index| index > 0)?;
        let mut next = current.clone();
        next[last_used - 1] += 1;
        next[last_used] = 0;
        next[dim - 1] = current[last_used] - 1;
        Some(next)
    })
}

/// The [`compositions`], scaled to sum to 1.
pub fn lattice(dim: usize, divisions: usize) -> Points {
    let parts = compositions(dim, divisions).flatten();
    Points::from_flat(dim, parts.map(|part| part as f64 / divisions as f64).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_are_those_of_the_tptd_paper() {
        for (dim, size) in [(2, 13), (3, 91), (4, 455), (5, 1820)] {
            assert_eq!(lattice_size(dim, 12), size);
            assert_eq!(lattice(dim, 12).len() as u64, size);
        }
        assert_eq!(divisions_within(3, 100), 12);
        assert_eq!(lattice_size(15, 9_999), u64::MAX);
    }

    #[test]
    fn compositions_are_sorted_and_sum_to_the_divisions() {
        let all: Vec<_> = compositions(4, 5).collect();
        assert!(all.windows(2).all(|pair| pair[0] < pair[1]));
        assert!(all.iter().all(|parts| parts.iter().sum::<usize>() == 5));
    }
}
