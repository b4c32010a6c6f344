//! How the domain's types go into a query and come out of a row.

use std::any::type_name;

use serde::{Serialize, de::DeserializeOwned};
use sqlx::{Row as _, postgres::PgRow};

use crate::{
    domain::{
        account::{Email, Level, Name, recovery::Loss},
        admin::{Role, lasting_change::Change, webhook::DeliveryState},
        base::{
            AttemptId, ClientId, Digest, Fault, GrantId, MembershipId, OrganizationId, SessionId,
            Timestamp, UserId,
        },
        client::{scope::Scopes, signing_key::Algorithm},
        mail::MailState,
        organization::mail_domain::Joining,
    },
    store::Result,
};

/// PostgreSQL wants a type even for NULL, so each variant has its own.
#[derive(Clone)]
pub enum Value {
    Int(Option<i64>),
    Bool(Option<bool>),
    Text(Option<String>),
    Bytes(Option<Vec<u8>>),
}

pub trait ToValue {
    const NULL: Value;
    fn to_value(&self) -> Value;
}

/// A row that is read from left to right, so that the readers of joined tables compose.
pub struct Row {
    raw: RawRow,
    column: usize,
}

pub(super) enum RawRow {
    Sqlite(std::vec::IntoIter<Value>),
    Postgres(PgRow),
}

pub trait FromRow: Sized {
    fn read(row: &mut Row) -> Result<Self>;
}

/// A type that fills one column.
pub trait Column: Sized {
    fn read_nullable(row: &mut Row) -> Result<Option<Self>>;
}

/// A value kept as JSON text.
pub struct Json<T>(pub T);

impl Row {
    pub(super) fn new(raw: RawRow) -> Self {
        Self { raw, column: 0 }
    }

    pub fn take<T: FromRow>(&mut self) -> Result<T> {
        T::read(self)
    }

    pub fn json<T: DeserializeOwned>(&mut self) -> Result<T> {
        Ok(self.take::<Json<T>>()?.0)
    }
}

impl<T: Column> FromRow for T {
    fn read(row: &mut Row) -> Result<Self> {
        T::read_nullable(row)?.ok_or_else(|| Fault::internal("a required column is null"))
    }
}

impl<T: Column> FromRow for Option<T> {
    fn read(row: &mut Row) -> Result<Self> {
        T::read_nullable(row)
    }
}

impl FromRow for () {
    fn read(_: &mut Row) -> Result<Self> {
        Ok(())
    }
}

impl<A: FromRow, B: FromRow> FromRow for (A, B) {
    fn read(row: &mut Row) -> Result<Self> {
        Ok((row.take()?, row.take()?))
    }
}

impl<T: ToValue + ?Sized> ToValue for &T {
    const NULL: Value = T::NULL;
    fn to_value(&self) -> Value {
        T::to_value(self)
    }
}

impl<T: ToValue> ToValue for Option<T> {
    const NULL: Value = T::NULL;
    fn to_value(&self) -> Value {
        self.as_ref().map_or(T::NULL, T::to_value)
    }
}

macro_rules! primitive_columns {
    ($($type:ty => $variant:ident, $in_sqlite:pat => $read:expr;)*) => {$(
        impl Column for $type {
            fn read_nullable(row: &mut Row) -> Result<Option<Self>> {
                row.column += 1;
                Ok(match &mut row.raw {
                    RawRow::Sqlite(cells) => match cells.next() {
                        Some($in_sqlite) => $read,
                        Some(Value::Int(None)) => None,
                        _ => return Err(not_a(type_name::<Self>(), row.column)),
                    },
                    RawRow::Postgres(raw) => raw.try_get(row.column - 1)?,
                })
            }
        }

        impl ToValue for $type {
            const NULL: Value = Value::$variant(None);
            fn to_value(&self) -> Value {
                Value::$variant(Some(self.to_owned()))
            }
        }
    )*};
}

primitive_columns! {
    i64 => Int, Value::Int(Some(number)) => Some(number);
    bool => Bool, Value::Int(Some(number)) => Some(number != 0);
    String => Text, Value::Text(text) => text;
    Vec<u8> => Bytes, Value::Bytes(bytes) => bytes;
}

fn not_a(kind: &str, column: usize) -> Fault {
    Fault::Internal(format!("column {column} of a row is not a {kind}"))
}

macro_rules! text_columns {
    ($($type:ty => $from_text:expr),*) => {$(
        impl Column for $type {
            fn read_nullable(row: &mut Row) -> Result<Option<Self>> {
                Ok(String::read_nullable(row)?.map($from_text))
            }
        }

        impl ToValue for $type {
            const NULL: Value = Value::Text(None);
            fn to_value(&self) -> Value {
                self.to_string().as_str().to_value()
            }
        }
    )*};
}

text_columns!(
    UserId => UserId, ClientId => ClientId, SessionId => SessionId, GrantId => GrantId,
    AttemptId => AttemptId, OrganizationId => OrganizationId, MembershipId => MembershipId,
     Email => Email::from_stored, Name => Name::from_stored,
    Scopes => |text| Scopes::parse(&text)
);

/// Enums, which are stored by their names.
macro_rules! name_columns {
    ($($type:ty),*) => {$(
        impl Column for $type {
            fn read_nullable(row: &mut Row) -> Result<Option<Self>> {
                let parsed = String::read_nullable(row)?.map(|name| name.parse()).transpose();
                parsed.map_err(|_| not_a(type_name::<Self>(), row.column))
            }
        }
    )*};
}

name_columns!(Algorithm, Change, DeliveryState, Joining, Level, Loss, MailState, Role);

impl ToValue for str {
    const NULL: Value = Value::Text(None);
    /// PostgreSQL refuses NUL in text. Nothing stored has one, so a look-up just finds nothing.
    fn to_value(&self) -> Value {
        Value::Text(Some(self.replace('\0', "\u{fffd}")))
    }
}

impl Column for Timestamp {
    fn read_nullable(row: &mut Row) -> Result<Option<Self>> {
        Ok(i64::read_nullable(row)?.map(Timestamp))
    }
}

impl ToValue for Timestamp {
    const NULL: Value = Value::Int(None);
    fn to_value(&self) -> Value {
        self.0.to_value()
    }
}

impl Column for Digest {
    fn read_nullable(row: &mut Row) -> Result<Option<Self>> {
        let digest = Vec::read_nullable(row)?.map(|bytes| bytes.try_into().map(Digest));
        digest.transpose().map_err(|_| Fault::internal("a stored digest has the wrong length"))
    }
}

impl ToValue for Digest {
    const NULL: Value = Value::Bytes(None);
    fn to_value(&self) -> Value {
        Value::Bytes(Some(self.0.to_vec()))
    }
}

impl<T: DeserializeOwned> Column for Json<T> {
    fn read_nullable(row: &mut Row) -> Result<Option<Self>> {
        let parsed = String::read_nullable(row)?.map(|text| serde_json::from_str(&text).map(Json));
        parsed.transpose().map_err(|error| {
            Fault::Internal(format!(
                "stored JSON is not a {}: {:?}",
                type_name::<T>(),
                error.classify()
            ))
        })
    }
}

impl<T: Serialize> ToValue for Json<T> {
    const NULL: Value = Value::Text(None);
    /// Were serialising ever to fail, the column's NOT NULL would refuse the write.
    fn to_value(&self) -> Value {
        Value::Text(serde_json::to_string(&self.0).ok())
    }
}
