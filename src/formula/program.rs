//! A compiled formula: operations on numbered slots, without jumps.
//!
//! NaN marks a failure, and every operation passes it on. Only a choice drops the value that it
//! does not take, which is why both branches can be computed.

use std::cell::RefCell;
use std::collections::BTreeMap;

#[derive(Clone, Copy)]
pub enum Operation {
    Add,
    Subtract,
    Multiply,
    Divide,
    /// The second operand where the first is not 0, and the third where it is.
    Choose,
    One(fn(f64) -> f64),
    Two(fn(f64, f64) -> f64),
}

impl Operation {
    #[inline(always)]
    fn apply(self, a: f64, b: f64, c: impl FnOnce() -> f64) -> f64 {
        match self {
            Self::Add => a + b,
            Self::Subtract => a - b,
            Self::Multiply => a * b,
            Self::Divide => a / b,
            Self::One(function) => function(a),
            // IEEE 754 lets pow(NaN, 0) be 1, and comparisons would turn NaN into 0.
            Self::Two(_) if a.is_nan() || b.is_nan() => f64::NAN,
            Self::Two(function) => function(a, b),
            Self::Choose if a.is_nan() => f64::NAN,
            Self::Choose if a == 0.0 => c(),
            Self::Choose => b,
        }
    }
}

/// A value while compiling: known already, or in a slot once the program runs.
#[derive(Clone, Copy)]
pub enum Value {
    Known(f64),
    Slot(u32),
}

struct Instruction {
    operation: Operation,
    operands: [u32; 3],
    result: u32,
}

#[derive(Default)]
pub struct Program {
    instructions: Vec<Instruction>,
    slots: u32,
    /// The slot of each constant, by its bits.
    constants: BTreeMap<u64, u32>,
    variables: Vec<u32>,
    /// Roughly how long the instructions take.
    pub nanoseconds: f64,
}

/// What an arithmetic instruction takes, with its dispatch.
const STEP_NANOSECONDS: f64 = 3.0;

impl Program {
    fn new_slot(&mut self) -> u32 {
        self.slots += 1;
        self.slots - 1
    }

    fn slot(&mut self, value: Value) -> u32 {
        match value {
            Value::Slot(slot) => slot,
            Value::Known(number) => {
                let slot = *self.constants.entry(number.to_bits()).or_insert(self.slots);
                self.slots = self.slots.max(slot + 1);
                slot
            }
        }
    }

    /// The next decision variable.
    pub fn variable(&mut self) -> Value {
        let slot = self.new_slot();
        self.variables.push(slot);
        Value::Slot(slot)
    }

    /// Computes at once if it can. `extra` is the time that a function takes beyond arithmetic.
    pub fn emit(&mut self, operation: Operation, operands: &[Value], extra: f64) -> Value {
        let operands = [0, 1, 2].map(|i| operands[i.min(operands.len() - 1)]);
        if let [Value::Known(a), Value::Known(b), Value::Known(c)] = operands {
            return Value::Known(operation.apply(a, b, || c));
        }
        let (operands, result) = (operands.map(|value| self.slot(value)), self.new_slot());
        self.instructions.push(Instruction { operation, operands, result });
        self.nanoseconds += STEP_NANOSECONDS + extra;
        Value::Slot(result)
    }

    /// A function that writes the values `f` and `g` for `x`.
    pub fn finish(
        mut self,
        f: &[Value],
        g: &[Value],
    ) -> impl Fn(&[f64], &mut [f64], &mut [f64]) + use<> {
        thread_local!(static SLOTS: RefCell<Vec<f64>> = const { RefCell::new(Vec::new()) });
        let outputs: Vec<u32> = f.iter().chain(g).map(|&value| self.slot(value)).collect();
        let Self { instructions, slots: count, constants, variables, .. } = self;
        let constants: Vec<_> = constants.into_iter().collect();
        move |x, f, g| {
            SLOTS.with_borrow_mut(|slots| {
                slots.resize(count as usize, 0.0);
                let slots = slots.as_mut_slice();
                constants
                    .iter()
                    .for_each(|&(bits, slot)| slots[slot as usize] = f64::from_bits(bits));
                variables.iter().zip(x).for_each(|(&slot, &value)| slots[slot as usize] = value);
                for &Instruction { operation, operands: [a, b, c], result } in &instructions {
                    let (a, b) = (slots[a as usize], slots[b as usize]);
                    slots[result as usize] = operation.apply(a, b, || slots[c as usize]);
                }
                f.iter_mut()
                    .chain(g)
                    .zip(&outputs)
                    .for_each(|(out, &slot)| *out = slots[slot as usize]);
            });
        }
    }
}
