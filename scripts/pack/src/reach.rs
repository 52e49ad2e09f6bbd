//! Which of a module's functions can be called from where.

use std::ops::Range;

use wasmparser::{
    ElementItems, ExternalKind, FunctionBody, Operator, OperatorsReader, Parser, Payload, TypeRef,
};

use crate::Outcome;

/// The bytes of each function that nothing but `exports` can reach, without its closing `end`.
/// A function in a table may be called from anywhere, and so is never among them.
pub fn code_only_for(exports: &[&str], module: &[u8]) -> Outcome<Vec<Range<usize>>> {
    // By function index. An imported function has no body.
    let mut unreached: Vec<Option<FunctionBody>> = Vec::new();
    let mut pending = Vec::new();
    for payload in Parser::new(0).parse_all(module) {
        match payload? {
            Payload::ImportSection(imports) => {
                for import in imports.into_imports() {
                    if matches!(import?.ty, TypeRef::Func(_)) {
                        unreached.push(None);
                    }
                }
            }
            Payload::ExportSection(all) => {
                for export in all {
                    let export = export?;
                    if export.kind == ExternalKind::Func && !exports.contains(&export.name) {
                        pending.push(export.index);
                    }
                }
            }
            Payload::StartSection { func, .. } => pending.push(func),
            Payload::ElementSection(elements) => {
                for element in elements {
                    pending.extend(members(element?.items)?);
                }
            }
            Payload::CodeSectionEntry(body) => unreached.push(Some(body)),
            _ => {}
        }
    }
    while let Some(index) = pending.pop() {
        if let Some(body) = unreached[index as usize].take() {
            pending.extend(named_in(body.get_operators_reader()?)?);
        }
    }
    let ranges = unreached.iter().flatten().map(FunctionBody::range);
    Ok(ranges.map(|range| range.start as usize..range.end as usize - 1).collect())
}

fn members(items: ElementItems) -> Outcome<Vec<u32>> {
    match items {
        ElementItems::Functions(indices) => Ok(indices.into_iter().collect::<Result<_, _>>()?),
        ElementItems::Expressions(_, expressions) => {
            let mut all = Vec::new();
            for expression in expressions {
                all.extend(named_in(expression?.get_operators_reader())?);
            }
            Ok(all)
        }
    }
}

fn named_in(code: OperatorsReader) -> Outcome<Vec<u32>> {
    let mut named = Vec::new();
    for operator in code {
        if let Operator::Call { function_index }
        | Operator::ReturnCall { function_index }
        | Operator::RefFunc { function_index } = operator?
        {
            named.push(function_index);
        }
    }
    Ok(named)
}
