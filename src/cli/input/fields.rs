//! The value of p among named values: in a JSON object, or in a row such as `p=167 h=11`.

use std::collections::BTreeMap;

use serde_json::value::RawValue;

use super::{
    cells::outside_brackets,
    names::{Name, choices},
    record::{Form, Record},
    token::{Kind, Separator, Token},
};
use crate::{notation::reads_as_number, quote::quoted};

/// The field p or the wanted one, as a list. Its numbers stay text, as a float would lose their
/// last digits.
pub(super) fn primes_of_object(object: &str, wanted: Option<&str>) -> Result<Record, String> {
    let fields: BTreeMap<String, &RawValue> = serde_json::from_str(object)
        .map_err(|_| format!("'{}' is not valid JSON", quoted(object)))?;
    let (keys, values): (Vec<String>, Vec<&RawValue>) = fields.into_iter().unzip();
    let names = Vec::from_iter(keys.iter().map(|key| Name::of_column(key, wanted)));
    let Some(value) = Name::column_of_p(&names, wanted).map(|index| values[index]) else {
        let remedy = match choices(&keys, wanted).as_str() {
            "" => r#"write each prime as {"p": 607}"#.into(),
            names => format!("give --column and one of {names}if that is p"),
        };
        let missing = quoted(wanted.unwrap_or("p"));
        return Err(format!("this object has no field '{missing}'; {remedy}"));
    };
    let items = serde_json::from_str::<Vec<&RawValue>>(value.get()).unwrap_or_else(|_| vec![value]);
    let comma = Token::new(Kind::Separator(Separator::SpacedComma), ", ");
    let with_comma = |item: &&RawValue| [Token::new(Kind::Word, item.get()), comma.clone()];
    let list = items.iter().flat_map(with_comma).collect();
    Ok(Record::new(list, Form::ListPart).labelled(Some(Name::Wanted)))
}

/// `record` with p alone as its body, if p is one of its labelled values, or is named by its label
/// as in `h(-163) = 1`.
pub(super) fn narrowed(mut record: Record, wanted: Option<&str>) -> Record {
    let tokens = &record.tokens[..record.body.end];
    let is_label = |(at, token): (usize, &Token)| (token.kind == Kind::Label).then_some(at);
    let labels: Vec<usize> = outside_brackets(tokens).filter_map(is_label).collect();
    let stem = |at: usize| tokens[at].text.trim_end_matches([' ', ':', '=']).to_owned();
    let names = Vec::from_iter(labels.iter().map(|&at| Name::of_column(&stem(at), wanted)));
    let is_one_of_several = labels.len() > 1 || wanted.is_some() && !record.content.is_empty();
    let is_later_column = wanted.is_some_and(|wanted| matches!(wanted.parse::<u32>(), Ok(2..)));
    if is_one_of_several && let Some(index) = Name::column_of_p(&names, wanted) {
        record.body = labels[index] + 1..labels.get(index + 1).copied().unwrap_or(tokens.len());
    } else if let [at] = labels[..]
        && !is_later_column
        && let field = stem(at)
        && reads_as_number(&field)
        && record.content.starts_with(char::is_numeric)
    {
        let sign = Token::new(Kind::Word, &tokens[at].text[field.len()..]);
        record.tokens[at] = Token::new(Kind::Word, &field);
        record.tokens.insert(at + 1, sign);
        record.body = at..at + 1;
    } else {
        return record;
    }
    record.divided().labelled(Some(Name::Wanted))
}
