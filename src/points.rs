//! A list of equally long vectors in one row-major buffer.

use std::ops::{Index, IndexMut};
use std::slice::{ChunksExact, ChunksExactMut};

use crate::math;

/// `points[i]` is the i-th vector.
#[derive(Clone, Debug, PartialEq)]
pub struct Points {
    dim: usize,
    values: Vec<f64>,
}

impl Points {
    pub fn new(dim: usize) -> Self {
        Self::from_flat(dim, Vec::new())
    }

    pub fn zeros(dim: usize, len: usize) -> Self {
        Self::from_flat(dim, vec![0.0; dim * len])
    }

    pub fn from_flat(dim: usize, values: Vec<f64>) -> Self {
        assert!(dim > 0 && values.len().is_multiple_of(dim));
        Self { dim, values }
    }

    pub fn from_rows(dim: usize, rows: impl IntoIterator<Item = impl AsRef<[f64]>>) -> Self {
        let mut points = Self::new(dim);
        rows.into_iter().for_each(|row| points.push(row.as_ref()));
        points
    }

    #[inline]
    pub fn dim(&self) -> usize {
        self.dim
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.values.len() / self.dim
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.values.is_empty()
    }

    #[inline]
    pub fn flat(&self) -> &[f64] {
        &self.values
    }

    #[inline]
    pub fn flat_mut(&mut self) -> &mut [f64] {
        &mut self.values
    }

    #[inline]
    pub fn rows(&self) -> ChunksExact<'_, f64> {
        self.values.chunks_exact(self.dim)
    }

    #[inline]
    pub fn rows_mut(&mut self) -> ChunksExactMut<'_, f64> {
        self.values.chunks_exact_mut(self.dim)
    }

    #[inline]
    pub fn push(&mut self, row: &[f64]) {
        debug_assert_eq!(row.len(), self.dim);
        self.values.extend_from_slice(row);
    }

    /// Drops rows from the end, or appends rows of zeros.
    #[inline]
    pub fn resize(&mut self, len: usize) {
        self.values.resize(len * self.dim, 0.0);
    }

    #[inline]
    pub fn clear(&mut self) {
        self.values.clear();
    }

    /// The least value of each coordinate; infinite if there are no points.
    pub fn minima(&self) -> Vec<f64> {
        self.fold_columns(f64::INFINITY, math::min)
    }

    /// The greatest value of each coordinate; infinitely negative if there are no points.
    pub fn maxima(&self) -> Vec<f64> {
        self.fold_columns(f64::NEG_INFINITY, math::max)
    }

    fn fold_columns(&self, start: f64, fold: impl Fn(f64, f64) -> f64) -> Vec<f64> {
        let mut result = vec![start; self.dim];
        for row in self.rows() {
            result.iter_mut().zip(row).for_each(|(kept, &value)| *kept = fold(*kept, value));
        }
        result
    }
}

impl Index<usize> for Points {
    type Output = [f64];

    #[inline(always)]
    fn index(&self, row: usize) -> &[f64] {
        &self.values[row * self.dim..][..self.dim]
    }
}

impl IndexMut<usize> for Points {
    #[inline(always)]
    fn index_mut(&mut self, row: usize) -> &mut [f64] {
        &mut self.values[row * self.dim..][..self.dim]
    }
}
