//! Files as people save them, and what a run does with their bad rows.

use super::*;

fn every_form() -> Vec<(&'static str, Vec<u8>)> {
    let (name, date) = ("Zoë; \"Z\", Müller", "2024-01-31T09:30:00Z");
    let first = json!({ "_id": { "$oid": ID }, "email": "Zoe@Example.com", "name": name, "password": HORSE, "role": "admin", "createdAt": { "$date": date }, "__v": 0 });
    let second = json!({ "_id": 7, "email": BOB, "name": null, "emailVerified": false, "createdAt": { "$date": date } });
    let canonical = json!({ "createdAt": { "$date": { "$numberLong": "1706693400000" } } });
    let plain = json!([
        { "ID": ID, "EMAIL": " zoe@example.com ", "Name": name, "passwordHash": HORSE, "Role": ["admin"], "emailverified": date, "created_at": date },
        { "ID": "7", "EMAIL": BOB, "emailverified": "false", "created_at": 1_706_693_400 },
    ]);
    let quoted = "\"Zoë; \"\"Z\"\", Müller\"";
    let csv = |s: &str| {
        let rows = [
            ["_id", "email", "name", "password", "role", "emailVerified", "createdAt"],
            [&format!("ObjectId({ID})"), "zoe@example.com", quoted, HORSE, "admin", "", date],
            ["7", BOB, "", "", "", "FALSE", "31.01.2024 09:30"],
        ];
        rows.map(|row| row.join(s) + "\n").concat()
    };
    let utf16 = |text: &str, to: fn(u16) -> [u8; 2]| {
        text.replace('\n', "\r\n").encode_utf16().flat_map(to).collect::<Vec<_>>()
    };
    let both = [first.clone(), second.clone()];
    vec![
        ("relaxed lines", lines(&both).into()),
        (
            "canonical",
            lines(&[
                merge(first.clone(), &canonical),
                merge(second.clone(), &json!({ "_id": { "$numberInt": "7" } })),
            ])
            .into(),
        ),
        ("lines with commas", format!("{first},\n{second},\n").into()),
        ("joined files", format!("\u{feff}{first}\r\n\u{feff}{second}").into()),
        ("compact, then pretty", format!("{first}\n{second:#}").into()),
        ("array", json!(both).to_string().into()),
        ("pretty", format!("{first:#}\n{second:#}").into()),
        ("pretty array", format!("{:#}", json!(both)).into()),
        ("plain JSON", plain.to_string().into()),
        ("wrapped", format!("{:#}", json!({ "users": plain })).into()),
        ("JSON from PowerShell", utf16(&format!("\u{feff}{}", lines(&both)), u16::to_le_bytes)),
        ("CSV", csv(",").into()),
        ("byte-order mark", format!("\u{feff}{}", csv(",")).into()),
        ("UTF-16 tabs", utf16(&format!("\u{feff}{}", csv("\t")), u16::to_be_bytes)),
        (
            "title and empty rows",
            format!("sep=;\nUsers; by email\n\n{}", csv(";").replace('\n', "\n;;;\n\n")).into(),
        ),
        (
            "stray spaces",
            csv(",")
                .replace("email,", " Email ,")
                .replace(",admin", " , admin ")
                .replace('\n', " \r")
                .into(),
        ),
    ]
}

#[tokio::test]
async fn every_form_of_the_same_users_gives_the_same_result() {
    let world = World::unstarted(&[]).await;
    let expected = lines(&[
        json!({ "id": ID, "email": "zoe@example.com", "name": "Zoë; \"Z\", Müller", "passwordHash": HORSE, "passwordNormalized": false,
            "roles": ["admin"], "emailVerified": true, "disabled": false, "createdAt": "2024-01-31T09:30:00Z" }),
        json!({ "id": "7", "email": BOB, "name": "bob", "roles": [], "emailVerified": false, "disabled": false, "createdAt": "2024-01-31T09:30:00Z" }),
    ]);
    for (form, contents) in every_form() {
        let run = import(&world, contents, &[]).await;
        assert!(run.succeeded, "{form}: {run:?}");
        assert_eq!(world.run(&["user", "export"]).await.ok(), expected, "{form}");
        world.database.execute("DELETE FROM users").await;
    }
}

#[tokio::test]
async fn one_bad_row_imports_nothing_and_all_are_listed_by_line() {
    let world = World::new().await;
    world.add_user(BOB).await;
    let file = format!(
        "Users\r\n\r\nid,email,name,password,createdAt\r\n1,{ADA},\"Two\r\nlines\",{HORSE},\r\n\r\n2,ADA@example.com,,,\r\n3,{BOB},,,\r\n\
         1,c@x.test,,,\r\n5,d@x.test,,hunter2 in the clear,\r\n6,e@x.test,,,01/02/2024\r\n6.65E+23,f@x.test,,,\r\n8,g@x.test\r\n,h@x.test,,,\r\n\
         client:bank,i@x.test,,,\r\n11,j@x.test,,$2b$04$cut,\r\n12,k@@,,,"
    );
    let run = import(&world, &file, &[]).await;
    for problem in [
        "line 7: the address ada@example.com is also on line 4",
        "line 8: the address bob@example.com belongs to",
        "line 9: the id 1 is also on line 4",
        "line 10: the password is not a bcrypt or Argon2 hash",
        "line 11: \"01/02/2024\" could be day first",
        "line 12: the id \"6.65E+23\"",
        "line 13: the row has 2 cells",
        "line 14: the row has no id",
        "line 15: the id \"client:bank\"",
        "line 16: the bcrypt hash is damaged",
        "line 17: the address is not a valid",
        "nothing was imported",
    ] {
        assert!(!run.fails_with(problem).err.contains("hunter2"));
    }
    let flags = ["--skip-invalid", "--date-order", "dmy", "--json"];
    assert_eq!(
        import(&world, &file, &[&flags[..], &["--dry-run"]].concat()).await.json()["would_import"],
        2
    );
    assert_eq!(world.database.count("users").await, 1);
    let summary = import(&world, &file, &flags).await.json();
    assert_eq!([&summary["imported"], &summary["invalid"]], [2, 10]);

    let before = world.database.dump().await;
    let again = import(&world, &file, &flags).await.json();
    assert_eq!([&again["imported"], &again["already_present"]], [0, 2]);
    assert_eq!(world.database.dump().await, before);
}

#[tokio::test]
async fn a_row_with_the_wrong_number_of_cells_is_invalid_even_if_the_last_are_empty() {
    let world = World::unstarted(&[]).await;
    for (file, problem) in [
        ("email,name,banned\na@x.test,Lovelace,0,\n", "line 2: the row has 4 cells instead of 3"),
        ("email,name,banned,\na@x.test,A,0\n", "line 2: the row has 3 cells instead of 4"),
        ("email,name,banned,\na@x.test,A,,1\n", "line 2: the row has a value beyond the last name"),
    ] {
        import(&world, file, &[]).await.fails_with(problem);
    }
    import(&world, "email,name,,\na@x.test,A,,\n", &[]).await.ok();
}

#[tokio::test]
async fn a_comma_in_a_photos_address_does_not_shift_a_firebase_user_past_their_ban() {
    let world = World::unstarted(&[]).await;
    let row = |id: u32, photo: &str, padding: usize| {
        let (providers, rest) = (",".repeat(16), ",".repeat(padding));
        format!("{id},u{id}@x.test,true,,,,{photo},{providers}1710493964120,,,true,,{rest}\n")
    };
    let (plain, shifting) = ("https://x.test/a.png", "https://x.test/w_96,h_96/a.png");
    let flags = ["--skip-invalid", "--assume=no-second-factors", "--json"];
    for (file, line) in [
        (row(1, plain, 0) + &row(2, shifting, 0), 2),
        (row(2, shifting, 24) + &row(1, plain, 24), 1),
        // As a spreadsheet saves it again.
        (row(2, shifting, 0) + &row(1, plain, 1), 1),
    ] {
        let summary = import(&world, file, &flags).await.json();
        assert_eq!([&summary["invalid"], &summary["problems"][0]["line"]], [1, line]);
        assert_eq!(world.database.rows("SELECT id FROM users WHERE disabled").await, [["1"]]);
        assert_eq!(world.database.count("users").await, 1);
        world.database.execute("DELETE FROM users").await;
    }
}

#[tokio::test]
async fn a_broken_json_line_costs_only_its_own_row() {
    let world = World::unstarted(&[]).await;
    let file = "{\"id\":1,\"email\":\"a@x.test\",\"password\":\"hunter2\n{\"id\":2,\"email\":\"b@x.test\"\nnoise\n{\"id\":3,\"email\":\"c@x.test\"}\n";
    let summary = import(&world, file, &["--skip-invalid", "--json"]).await.json();
    assert_eq!(
        summary["problems"]
            .as_array()
            .unwrap()
            .iter()
            .map(|problem| &problem["line"])
            .collect::<Vec<_>>(),
        [1, 2, 3]
    );
    assert!(summary["imported"] == 1 && !summary.to_string().contains("hunter2"));
}

#[tokio::test]
async fn what_is_ambiguous_is_asked_about_and_flags_settle_it() {
    let world = World::unstarted(&[]).await;
    let file = lines(&[
        json!({ "_id": { "$oid": ID }, "userId": "u-1", "email": ADA, "profile": { "fullName": "Ada L" }, "pw": HORSE }),
    ]);
    import(&world, &file, &["--skip-invalid"]).await.fails_with("choose one with --id-field");
    import(&world, &file, &["--id-field", "userId"])
        .await
        .fails_with("name it with --password-field");
    import(&world, &file, &["--id-field", "userId", "--password-field", "typo"])
        .await
        .fails_with("no row has the field \"typo\"");
    for (contents, problem) in [
        (&b"id,email,gel\xf6scht\n1,a@x.test,1\n"[..], "line 1: the text is not UTF-8"),
        (b"[{\"email\":\"a@x.test\"},\n{\"name\":\"Zo\xeb\"}]", "line 2: the text is not UTF-8"),
        (b"[{\"id\":1,\"email\":\"a@x.test\"},", "cut short"),
        (b"{\"orders\":[{\"id\":1},\n{\"email\":\"buyer@x.test\"},\n", "cut short"),
        (b"id,mail\n1,a@x.test\n", "--email-field"),
        (b"PK\x03\x04", "workbook"),
        (
            b"id,email,name\n1,a@x.test,A\n2,b@x.test,\"B\n3,c@x.test,C\n",
            "line 3: a quote is not closed",
        ),
        (
            b"id,name,email\n1,\"A,a@x.test\n2,B,b@x.test\n3,C\",c@x.test\n",
            "line 2: a quote is not closed",
        ),
        (
            b"id\tname\temail\tdeleted\n1\t\"Al\tal@x.test\t1\n2\tCy\"\tcy@x.test\t0\n",
            "line 2: a quote is not closed",
        ),
        (
            b"{\n \"email\": \"a@x.test\"\n\n{\n \"email\": \"b@x.test\"\n}\n",
            "the JSON is broken: expected `,` or `}` at line 4",
        ),
    ] {
        import(&world, contents, &["--skip-invalid"]).await.fails_with(problem);
    }
    assert_eq!(world.database.count("users").await, 0);
    import(
        &world,
        &file,
        &["--id-field", "userId", "--password-field", "pw", "--name-field", "profile.fullName"],
    )
    .await
    .ok();
    import(
        &world,
        b"id,email,name\n2,a@x.test,\xc8\xe2\xe0\xed\n",
        &["--encoding", "windows-1251"],
    )
    .await
    .ok();
    let users = world.database.rows("SELECT id, name, password_hash FROM users ORDER BY id").await;
    assert_eq!(users, [["2", "Иван", ""], ["u-1", "Ada L", HORSE]]);
}

#[tokio::test]
async fn a_file_of_more_than_one_batch_arrives_whole() {
    let world = World::new().await;
    // The bad row shifts every later one within its batch.
    let row = |n| if n == 7 { "7,nonsense\n".to_owned() } else { format!("{n},u{n}@x.test\n") };
    let file = format!("id,email\n{}", (0..50_003).map(row).collect::<String>());
    import(&world, file, &["--skip-invalid"]).await;
    assert_eq!(world.database.count("users WHERE email = 'u' || id || '@x.test'").await, 50_002);
    assert_eq!(
        world
            .database
            .count(r#"events WHERE detail IN ('{"text":"49999 users"}', '{"text":"3 users"}')"#)
            .await,
        2
    );
}

#[tokio::test]
async fn a_stray_byte_costs_only_its_own_row_and_is_named_by_line() {
    let world = World::unstarted(&[]).await;
    let csv = b"email,name,bio\na@x.test,Zo\xc3\xab,\nb@x.test,Bob,\"one\nt\x92wo\"\n".to_vec();
    let json = b"{\"email\":\"a@x.test\",\"name\":\"Zo\xc3\xab\"}\n\n{\"email\":\"b@x.test\",\"bio\":\"\x92\"}";
    for file in [[&b"\xef\xbb\xbf"[..], &csv].concat(), csv, json.to_vec()] {
        import(&world, &file, &[]).await.fails_with("line 3: the text is not UTF-8");
        import(&world, &file, &["--skip-invalid"]).await.ok();
        assert_eq!(world.database.rows("SELECT name FROM users").await, [["Zoë"]]);
        world.database.execute("DELETE FROM users").await;
    }
}

#[tokio::test]
async fn an_encoding_without_a_mark_is_asked_for_and_never_guessed() {
    let world = World::unstarted(&[]).await;
    let csv = "email;name\r\na@x.test;Zoë Müller\r\n";
    for (file, label) in [
        (encoding_rs::WINDOWS_1252.encode(csv).0.into_owned(), "windows-1252"),
        (csv.encode_utf16().flat_map(u16::to_le_bytes).collect(), "utf-16le"),
        (csv.encode_utf16().flat_map(u16::to_be_bytes).collect(), "utf-16be"),
    ] {
        import(&world, &file, &[]).await.fails_with("name its encoding with --encoding");
        import(&world, &file, &["--encoding", label]).await.ok();
        assert_eq!(world.database.rows("SELECT name FROM users").await, [["Zoë Müller"]]);
        world.database.execute("DELETE FROM users").await;
    }
    // A mark is surer than the flag, which holds for every file of an import.
    import(&world, format!("\u{feff}{csv}"), &["--encoding", "windows-1252"]).await.ok();
    assert_eq!(world.database.rows("SELECT name FROM users").await, [["Zoë Müller"]]);
    let latin = b"email,name\na@x.test,Zo\xeb\n";
    import(&world, latin, &["--encoding", "shift_jis"]).await.fails_with("is not Shift_JIS");
}

#[tokio::test]
async fn pages_of_users_one_after_another_all_arrive() {
    let world = World::unstarted(&[]).await;
    let page = |n: u32| json!({ "users": [{ "email": format!("u{n}@x.test") }], "next": n });
    let plain = json!({ "email": "u3@x.test" });
    for file in [
        format!("{}\n{}\n{plain}", page(1), page(2)),
        format!("[{plain},{:#},{}]", page(1), page(2)),
        format!("{plain}\n{}{}", page(1)["users"][0], page(2)["users"][0]),
        format!("{}\n{}[{plain}]", page(1)["users"], page(2)["users"]),
    ] {
        import(&world, &file, &[]).await.ok();
        assert_eq!(world.database.count("users").await, 3, "{file}");
        world.database.execute("DELETE FROM users").await;
    }
}
