//! Moving users in and out.

mod again;
mod exports;
mod factors;
mod files;
mod gaps;
mod hashes;
mod limits;
mod moving_out;
mod shapes;
mod status;
mod systems;
mod unknown_fields;

use crate::support::*;

/// Made by bcryptjs from "correct horse", from "pässwörd" in NFC, and from 72 or more times "a".
const HORSE: &str = "$2b$04$abcdefghijklmnopqrstuujydOTSfIH/d5oUHpsygqV5X9xJLQc6e";
const UMLAUTS: &str = "$2b$04$abcdefghijklmnopqrstuuyx2n0Zzopyr9QuYTMCfOJJOj526QVoC";
const LONG: &str = "$2b$04$abcdefghijklmnopqrstuuBzzIgyKkz7xMWYSzkIjUSnxEQFQ0WNe";
const ID: &str = "665f1c2e8b3a4d0012ab34cd";

async fn import(world: &World, contents: impl AsRef<[u8]>, flags: &[&str]) -> Run {
    world.run(&[&["user", "import", &world.file("users", contents)], flags].concat()).await
}

fn lines(documents: &[Value]) -> String {
    documents.iter().map(|document| format!("{document}\n")).collect()
}

async fn signs_in(world: &World, email: &str, password: &str) -> bool {
    world.browser().try_password(email, password).await.text().contains("Your account")
}

/// Two users, of whom the first has the first value and the second the second. Null leaves it out.
fn pair(name: &str, values: &Value) -> String {
    let user = |at: usize| {
        let value = name.rsplit('.').fold(values[at].clone(), |inner, name| json!({ name: inner }));
        let user = json!({ "id": at, "email": format!("u{at}@x.test"), "password": HORSE });
        if values[at].is_null() { user } else { merge(user, &value) }
    };
    lines(&[user(0), user(1)])
}

const PAST: &str = "2024-01-31 09:30:00";
const FAR_OFF: &str = "9999-12-31T00:00:00Z";
