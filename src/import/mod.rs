//! Reading result files that other tools wrote.
