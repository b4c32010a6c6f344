//! Seeded property tests for our own parsers and for the refresh state machine.

use std::time::Duration;

use proptest::{prelude::*, test_runner::RngSeed};

use crate::{
    crypto::{bearer::LinkToken, jwt::Unverified, refresh_token::RefreshToken, vault::Vault},
    domain::{
        account::{Email, Name},
        base::{ClientId, Params, Timestamp, limit::caller_ip, with_query},
        client::{Client, ClientSettings},
        oauth::{LastRotation, Presented, Rotation},
    },
    user_file::{ImportedUser, Options, Source, Users},
};

fn read_users(contents: &[u8]) -> Option<Vec<Result<ImportedUser, String>>> {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(file.path(), contents).unwrap();
    let options = Options {
        system: None,
        named: Vec::new(),
        ignored: Vec::new(),
        assumed: Vec::new(),
        encoding: None,
        date_order: None,
        all_unverified: false,
        drop_unusable_hashes: false,
        firebase: None,
        google_issuer: String::new(),
        now: Timestamp(0),
    };
    let source = Source::open(&[file.path().to_owned()], &options).ok()?;
    let (mut rows, mut users) = (Users::new(&source, |_| {}).watched(), Vec::new());
    while let Some(row) = rows.next_row().ok()? {
        users.push(row.user);
    }
    Some(users)
}

fn read_names(contents: &[u8]) -> Option<Vec<Result<String, String>>> {
    let users = read_users(contents)?.into_iter();
    Some(users.map(|user| user.map(|user| user.name.to_string())).collect())
}

#[test]
fn a_given_and_a_family_name_are_kept_apart() {
    for members in [
        r#""First Name": "Mary Ann", "surname": "de Vries""#,
        r#""user_id": "auth0|1", "given_name": "Mary Ann", "family_name": "de Vries""#,
        r#""primary_email_address": "", "password_hasher": "", "username": "m", "first_name": "Mary Ann", "last_name": "de Vries""#,
        r#""raw_user_meta_data": { "user_name": "m", "first_name": "Mary Ann", "last_name": "de Vries" }"#,
        r#""username": "m", "realmRoles": [], "firstName": "Mary Ann", "lastName": "de Vries""#,
        r#""model": "auth.user", "fields": { "password": "!", "is_active": true, "first_name": "Mary Ann", "last_name": "de Vries" }"#,
        r#""EmailConfirmed": 1, "SecurityStamp": "", "UserName": "m", "FirstName": "Mary Ann", "LastName": "de Vries""#,
    ] {
        let file = format!(r#"{{ "email": "m@x.test", {members} }}"#);
        let user = read_users(file.as_bytes()).unwrap().remove(0).unwrap();
        let names = [Some(user.name), user.name_parts.given, user.name_parts.family];
        let expected = ["Mary Ann de Vries", "Mary Ann", "de Vries"];
        assert_eq!(names, expected.map(|name| Name::parse(name).ok()), "{members}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn an_address_has_one_spelling_that_can_be_mailed(typed in " ?[a-zA-Z0-9äİK+.'\r<,]{1,8}@[a-zA-Zü.-]{1,6}\\.[a-zA-Z]{2} ?") {
        if let Ok(email) = Email::parse(&typed) {
            prop_assert_eq!(Email::parse(email.as_str()), Ok(email.clone()));
            prop_assert_eq!(Email::parse(&typed.to_ascii_uppercase()), Ok(email.clone()));
            prop_assert!(email.as_str().parse::<lettre::Address>().is_ok());
        }
    }

    #[test]
    fn a_salvaged_name_is_always_valid(given in ".{0,150}") {
        let name = Name::salvage(Some(&given), &Email::parse("a@example.com").unwrap());
        prop_assert_eq!(Name::parse(name.as_str()), Ok(name));
    }

    #[test]
    fn a_parameter_survives_the_round_trip(value in "[^\0]{1,40}") {
        let address = with_query("https://app.test/cb?a=1", &[("state", &value)]);
        prop_assert!(address.chars().all(|c| c.is_ascii_graphic()));
        let params = Params::parse(address.split_once('?').unwrap().1.as_bytes());
        prop_assert_eq!(params.get("state"), Some(value.as_str()));
    }

    #[test]
    fn parameters_read_as_the_url_crate_reads_them(body in "[ab=&é]{0,12}[+%2]?[ab=&0]{0,4}") {
        let pairs = url::form_urlencoded::parse(body.as_bytes()).filter(|(_, value)| !value.is_empty());
        let pairs = pairs.map(|(name, value)| (name, value.replace('\0', "\u{fffd}")));
        let expected = url::form_urlencoded::Serializer::new(String::new()).extend_pairs(pairs).finish();
        prop_assert_eq!(Params::parse(body.as_bytes()).encode(), expected);
    }

    #[test]
    fn nothing_that_a_caller_prepends_changes_their_address(forged in ".{0,40}") {
        let trusted = ["10.0.0.0/8".parse().unwrap()];
        let found = caller_ip([10, 0, 0, 1].into(), &format!("{forged}, 203.0.113.7, 10.0.0.2"), &trusted);
        prop_assert_eq!(found.to_string(), "203.0.113.7");
    }

    #[test]
    fn a_native_redirect_never_leaves_its_host_and_path(middle in "(:[0-9]{0,5})?[:@/.a0\\\\?]{0,3}") {
        let settings = ClientSettings { public: true, redirect_uris: vec!["http://127.0.0.1/cb".into()], ..Default::default() };
        let client = Client::new(ClientId("a".into()), settings, Timestamp(0));
        let address = format!("http://127.0.0.1{middle}/cb");
        if client.redirects_to(&address) {
            let url = url::Url::parse(&address).unwrap();
            prop_assert_eq!((url.host_str(), url.path(), url.query()), (Some("127.0.0.1"), "/cb", None));
        }
    }

    #[test]
    fn made_up_tokens_do_not_parse(text in "(ar_refresh_|ar_link_|eyJ)?[A-Za-z0-9._é-]{0,90}") {
        prop_assert!(RefreshToken::parse(&text).is_none() && Unverified::parse(&text).is_none());
        prop_assert!(LinkToken::parse(&text).is_none_or(|_| text.len() == "ar_link_".len() + 43));
    }

    #[test]
    fn names_come_through_json_and_csv_unchanged(names in prop::collection::vec("[a-zé][a-z{}\\[\\]\",;\\\\ 🔑]{0,12}[a-z]", 1..5)) {
        let rows = || names.iter().enumerate().map(|(n, name)| (format!("u{n}@x.test"), name));
        let json: String = rows().map(|(email, name)| format!("{:#}\n", serde_json::json!({ "email": email, "name": name }))).collect();
        let csv: String = rows().map(|(email, name)| format!("{email};\"{}\"\r\n", name.replace('"', "\"\""))).collect();
        for file in [json, format!("email;name\r\n{csv}")] {
            prop_assert_eq!(read_names(file.as_bytes()), Some(names.iter().cloned().map(Ok).collect()));
        }
    }

    #[test]
    fn no_file_makes_the_reader_panic_or_invent_a_user(start in "(email,name\n|\\[?\\{\"email\":)?", rest in prop::collection::vec(prop::sample::select(&b"{}[]\",:\\\n\r a\xc3\xff\0"[..]), 0..60)) {
        let rows = read_names(&[start.as_bytes(), &rest].concat());
        prop_assert!(rows.unwrap_or_default().iter().all(Result::is_err));
    }

    /// The model keeps every token; the implementation keeps two digests and a salt.
    #[test]
    fn rotation_agrees_with_its_model(grace in 0..40_u64, steps in prop::collection::vec((0..3_usize, 0..25_u64), 1..30)) {
        let (vault, grace) = (Vault::new(&"secret".into()), Duration::from_secs(grace));
        let mut issued = vec![RefreshToken::of_new_family().expose()];
        let parse = |text: &String| RefreshToken::parse(text).unwrap();
        let mut rotation = Rotation { current: parse(&issued[0]).digest(), last: None };
        let (mut now, mut rotated_at) = (Timestamp(0), Timestamp(0));
        for (back, pause) in steps {
            now = now + Duration::from_secs(pause);
            let back = back.min(issued.len() - 1);
            let token = parse(&issued[issued.len() - 1 - back]);
            prop_assert_eq!(token.family(), parse(&issued[0]).family());
            let in_grace = back == 1 && now.since(rotated_at) < grace;
            match rotation.judge(token.digest(), grace, now) {
                Presented::Current => {
                    prop_assert_eq!(back, 0);
                    let salt = issued.len().to_be_bytes().to_vec();
                    let successor = token.successor(&vault, &salt);
                    prop_assert!(!issued.contains(&successor.expose()));
                    rotation = Rotation { current: successor.digest(), last: Some(LastRotation { replaced: token.digest(), salt, at: now }) };
                    issued.push(successor.expose());
                    rotated_at = now;
                }
                Presented::JustRotated { salt } => {
                    prop_assert!(in_grace);
                    prop_assert_eq!(Some(&token.successor(&vault, salt).expose()), issued.last());
                }
                Presented::Reused => prop_assert!(back > 0 && !in_grace),
            }
        }
    }
}
