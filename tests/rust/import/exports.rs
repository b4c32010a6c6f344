//! Importing the exports in `tests/fixtures`, and coming to sign in as their users.

use super::*;

/// Just after the real exports were made, and after the ban in one of them ended.
const EXPORTED: u64 = 1_798_130_000;

/// For an export that cannot show bans or second factors.
pub const ASSUMED: &str = "--assume=no-bans,no-second-factors";

/// What a user meets who comes as they did in the old system.
#[derive(Clone, Copy, PartialEq)]
pub enum Meets {
    /// With the usual password of the file.
    In,
    InWith(&'static str),
    Code(&'static str),
    /// By Google, under the id that ends in this number.
    Google(u32),
    Unverified,
    Disabled,
    /// Disabled, and listed.
    LostFactor,
    NoPassword,
}
pub use Meets::{Code, Disabled, In, InWith, LostFactor, NoPassword, Unverified};

pub fn export(name: &str) -> String {
    format!("{}/tests/fixtures/exports/{name}", env!("CARGO_MANIFEST_DIR"))
}

pub async fn run(world: &World, files: &str, flags: &[&str]) -> Run {
    let files: Vec<_> = files.split(' ').map(export).collect();
    let files: Vec<_> = files.iter().map(String::as_str).collect();
    world.run(&[&["user", "import"], &files[..], flags].concat()).await
}

pub struct Move<'a> {
    pub system: &'a str,
    pub files: &'a str,
    pub flags: &'a [&'a str],
    pub domain: &'a str,
    pub password: &'a str,
}

impl<'a> Move<'a> {
    pub fn from(system: &'a str, files: &'a str, password: &'a str) -> Self {
        Self { system, files, flags: &[], domain: system, password }
    }

    /// `users` lists every one, by the start of the address and the end of the id.
    pub async fn gives(self, users: &[(&str, &str, Meets)]) -> World {
        let (world, google) = Google::world(&[]).await;
        world.wait(EXPORTED.saturating_sub(world.now()));
        let flags = [self.flags, &["--json"]].concat();
        let dry = run(&world, self.files, &[&flags[..], &["--dry-run"]].concat()).await.json();
        assert_eq!(world.database.count("users").await, 0);
        assert_eq!(run(&world, self.files, &flags).await.json()["imported"], users.len());
        assert_eq!(dry["system"], self.system);
        for (counted, rows) in [
            ("would_import", "users"),
            ("verified", "users WHERE email_verified"),
            ("unverified", "users WHERE NOT email_verified"),
            ("disabled", "users WHERE disabled"),
            ("without_password", "users WHERE password_hash IS NULL"),
            ("with_second_factor", "totp_seeds"),
            ("google_links", "identities"),
            ("kept_links", "kept_identities"),
        ] {
            assert_eq!(dry[counted], world.database.count(rows).await, "{counted}");
        }
        for (name, id, meets) in users {
            let email = format!("{name}@{}.example.test", self.domain);
            let stored = world
                .database
                .value(&format!("SELECT id FROM users WHERE email = '{email}'"))
                .await;
            assert!(stored.ends_with(id), "{email} has the id {stored}");
            let listed = format!("{email} has a second factor that cannot");
            assert_eq!(
                dry["warnings"].to_string().contains(&listed),
                *meets == LostFactor,
                "{email}"
            );
            self.come(&world, &google, &email, &stored, *meets).await;
        }
        let again = run(&world, self.files, &flags).await.json();
        assert_eq!([&again["imported"], &again["already_present"]], [0, users.len()]);
        world
    }

    async fn come(&self, world: &World, google: &Google, email: &str, id: &str, meets: Meets) {
        let (browser, row) =
            (world.browser(), |test| format!("users WHERE email = '{email}' AND {test}"));
        let by_password = async |password| {
            browser.enter(&browser.open(&world.app.authorize(&[])).await, email, password).await
        };
        let reply = match meets {
            In => by_password(self.password).await,
            InWith(password) => by_password(password).await,
            Code(key) => {
                let totp = Totp { key: key.to_owned(), recovery_codes: Vec::new() };
                totp.enter(world, &browser, &by_password(self.password).await).await
            }
            Meets::Google(end) => {
                let account =
                    json!({ "sub": format!("1{end:020}"), "email": email, "hd": "example.test" });
                google.sign_in(world, &browser, account).await
            }
            Unverified => {
                by_password(self.password).await.shows(200, "Check your email");
                return;
            }
            Disabled | LostFactor | NoPassword => {
                let test = if meets == NoPassword {
                    "password_hash IS NULL AND NOT disabled"
                } else {
                    "disabled"
                };
                assert_eq!(world.database.count(&row(test)).await, 1, "{email}");
                assert!((400..500).contains(&by_password(self.password).await.status), "{email}");
                return;
            }
        };
        let reply = browser.skip_offer(reply).await;
        assert!(reply.has_code(), "{email}: {reply:?}");
        assert_eq!(claims(&world.app.finish(&reply).await.id)["sub"], id);
        let outdated = row("password_hash NOT LIKE '$argon2id$v=19$m=7168,t=1,%'");
        assert_eq!(world.database.count(&outdated).await, 0, "{email}");
    }
}
