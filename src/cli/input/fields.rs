//! The value of p among named values: in a JSON object, or in a row such as `p=167 h=11`.

use std::collections::BTreeMap;

use serde_json::value::RawValue;

use super::{
    cells::outside_brackets,
    lexer::{Kind, Separator, Token},
    names::{Name, choices},
    record::{Form, Record},
};
use crate::notation::{quoted, reads_as_number};

/// The field p or the wanted one, as a list. Its numbers stay text, as a float would lose their
/// last digits.
pub(super) fn primes_of_object(inside: &str, wanted: Option<&str>) -> Result<Record, String> {
    let object = format!("{{{inside}}}");
    let fields: BTreeMap<String, &RawValue> = serde_json::from_str(&object)
        .map_err(|_| format!("'{}' is not valid JSON", quoted(&object)))?;
    let names = Vec::from_iter(fields.keys().map(|key| Name::of_column(key, wanted)));
    let Some(value) = Name::column_of_p(&names, wanted).and_then(|at| fields.values().nth(at))
    else {
        let remedy = match &choices(fields.keys(), wanted)[..] {
            [] => r#"write each prime as {"p": 607}"#.into(),
            names => format!(
                "give --column and one of {}, if that is p",
                names.join(", ")
            ),
        };
        let missing = quoted(wanted.unwrap_or("p"));
        return Err(format!("this object has no field '{missing}'; {remedy}"));
    };
    let items = serde_json::from_str::<Vec<&RawValue>>(value.get()).unwrap_or_else(|_| vec![value]);
    let comma = Token::new(Kind::Separator(Separator::SpacedComma), ", ");
    let with_comma = |item: &&RawValue| [Token::new(Kind::Word, item.get()), comma.clone()];
    Ok(Record {
        label: Some(Name::Wanted),
        ..Record::new(items.iter().flat_map(with_comma).collect(), Form::ListPart)
    })
}

/// `record` with p alone as its body, if p is one of its labelled values, or is named by its label
/// as in `h(-163) = 1`.
pub(super) fn narrowed(mut record: Record, wanted: Option<&str>) -> Record {
    let tokens = &record.tokens[..record.body.end];
    let is_label = |(at, token): (usize, &Token)| (token.kind == Kind::Label).then_some(at);
    let labels: Vec<usize> = outside_brackets(tokens).filter_map(is_label).collect();
    let stem = |at: usize| tokens[at].text.trim_end_matches([' ', ':', '=']).to_owned();
    let names = Vec::from_iter(labels.iter().map(|&at| Name::of_column(&stem(at), wanted)));
    let body = match (Name::column_of_p(&names, wanted), &labels[..]) {
        (Some(index), _) if labels.len() > 1 || wanted.is_some() && !record.content.is_empty() => {
            labels[index] + 1..labels.get(index + 1).copied().unwrap_or(tokens.len())
        }
        (_, &[at])
            if reads_as_number(&stem(at)) && record.content.starts_with(char::is_numeric) =>
        {
            let field = stem(at);
            let words =
                [&field, &tokens[at].text[field.len()..]].map(|text| Token::new(Kind::Word, text));
            record.tokens.splice(at..=at, words);
            at..at + 1
        }
        _ => return record,
    };
    Record::with_body(record.tokens, record.form, Some(Name::Wanted), body)
}
