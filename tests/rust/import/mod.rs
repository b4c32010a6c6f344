//! Moving users in and out.

mod again;
mod exports;
mod factors;
mod files;
mod hashes;
mod moving_out;
mod shapes;
mod status;
mod systems;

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
