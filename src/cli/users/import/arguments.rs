//! The flags of `anteroom user import`.

use std::{io::Read, path::PathBuf};

use encoding_rs::Encoding;

use crate::{
    domain::base::Timestamp,
    flows::admin::users::import::Choices,
    user_file::{
        Assumption, DateOrder, Field, FirebaseConfig, Named, Options, System, parse_hash_config,
    },
};

const MAX_CONFIG_BYTES: u64 = 64 << 10;

#[derive(clap::Args)]
pub struct Arguments {
    /// One for each table of the export, in any order
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// auth0, clerk, supabase, firebase, keycloak, better-auth, authjs, django, laravel, aspnet,
    /// anteroom or plain. If left out, the files' shape tells
    #[arg(long, value_name = "SYSTEM", value_parser = System::named)]
    from: Option<&'static System>,
    /// Check everything and write nothing
    #[arg(long)]
    pub dry_run: bool,
    /// Import the good rows even if some are bad
    #[arg(long)]
    pub skip_invalid: bool,
    /// Make every user follow a mailed link and choose a new password
    #[arg(long)]
    unverified: bool,
    /// Vouch for what the export cannot show: no-bans, no-second-factors or realm-enabled
    #[arg(long, value_name = "FACT", value_delimiter = ',')]
    assume: Vec<Assumption>,
    /// Also import users who have been deleted here
    #[arg(long)]
    restore_deleted: bool,
    /// Let users in without a second factor that cannot be carried over. Otherwise they are disabled
    #[arg(long)]
    drop_second_factors: bool,
    /// Import users whose hash cannot be checked without it. They get in by a reset
    #[arg(long)]
    drop_unusable_hashes: bool,
    /// A file with the password hash parameters from Firebase's console
    #[arg(long, value_name = "FILE", value_parser = hash_config)]
    hash_config: Option<FirebaseConfig>,
    /// Such as windows-1252, for a file that is not UTF-8 and has no byte-order mark
    #[arg(long, value_parser = encoding)]
    encoding: Option<&'static Encoding>,
    /// How to read a date like 01/02/2024: dmy or mdy
    #[arg(long, value_name = "ORDER", value_parser = date_order)]
    date_order: Option<DateOrder>,
    #[command(flatten)]
    fields: Fields,
}

#[derive(clap::Args)]
struct Fields {
    /// The field that becomes `sub`. Any nested field is named like profile.id
    #[arg(long, value_name = "FIELD")]
    id_field: Option<String>,
    /// The address
    #[arg(long, value_name = "FIELD")]
    email_field: Option<String>,
    /// The name to show
    #[arg(long, value_name = "FIELD")]
    name_field: Option<String>,
    /// The given name
    #[arg(long, value_name = "FIELD")]
    given_name_field: Option<String>,
    /// The family name
    #[arg(long, value_name = "FIELD")]
    family_name_field: Option<String>,
    /// The password's hash
    #[arg(long, value_name = "FIELD")]
    password_field: Option<String>,
    /// A role, or a list of them
    #[arg(long, value_name = "FIELD")]
    role_field: Option<String>,
    /// When the user was created
    #[arg(long, value_name = "FIELD")]
    created_field: Option<String>,
    /// True, or a date, if the address is verified. Or list the values that say so
    #[arg(long, value_name = "FIELD[=A,B]")]
    verified_field: Option<String>,
    /// True, or a date, for users to keep out. Or list the values that say so. May be repeated
    #[arg(long, value_name = "FIELD[=A,B]")]
    disabled_field: Vec<String>,
    /// False for users to keep out. Or list the only values that let one in, such as active, past,
    /// future or empty. May be repeated
    #[arg(long, value_name = "FIELD[=A,B]")]
    active_field: Vec<String>,
    /// Set for users who have a second factor. Or list the values that say so. May be repeated
    #[arg(long, value_name = "FIELD[=A,B]")]
    second_factor_field: Vec<String>,
    /// An authenticator's secret, in base32
    #[arg(long, value_name = "FIELD")]
    totp_field: Option<String>,
    /// The user's id at Google
    #[arg(long, value_name = "FIELD")]
    google_field: Option<String>,
    /// A JSON object that becomes the metadata, which the user can read. It keeps nobody out
    #[arg(long, value_name = "FIELD")]
    metadata_field: Option<String>,
    /// The same, for the private metadata
    #[arg(long, value_name = "FIELD")]
    private_metadata_field: Option<String>,
    /// Read the users as if they did not have this field. May be repeated
    #[arg(long, value_name = "FIELD")]
    ignore_field: Vec<String>,
}

fn hash_config(path: &str) -> Result<FirebaseConfig, String> {
    let mut bytes = Vec::new();
    let read = std::fs::File::open(path)
        .and_then(|file| file.take(MAX_CONFIG_BYTES).read_to_end(&mut bytes));
    read.map_err(|error| format!("cannot read the file: {error}"))?;
    parse_hash_config(&encoding_rs::UTF_8.decode(&bytes).0)
}

fn encoding(label: &str) -> Result<&'static Encoding, &'static str> {
    Encoding::for_label(label.as_bytes()).ok_or("not a known encoding")
}

fn date_order(text: &str) -> Result<DateOrder, &'static str> {
    match text {
        "dmy" => Ok(DateOrder::DayFirst),
        "mdy" => Ok(DateOrder::MonthFirst),
        _ => Err("expected dmy or mdy"),
    }
}

impl Arguments {
    pub fn choices(&self) -> Choices {
        Choices {
            restore_deleted: self.restore_deleted,
            drop_second_factors: self.drop_second_factors,
        }
    }

    pub fn options(&self, google_issuer: &str, now: Timestamp) -> Options {
        let fields = &self.fields;
        let flags = [
            (Field::Id, fields.id_field.as_slice()),
            (Field::Email, fields.email_field.as_slice()),
            (Field::Name, fields.name_field.as_slice()),
            (Field::GivenName, fields.given_name_field.as_slice()),
            (Field::FamilyName, fields.family_name_field.as_slice()),
            (Field::Password, fields.password_field.as_slice()),
            (Field::Roles, fields.role_field.as_slice()),
            (Field::CreatedAt, fields.created_field.as_slice()),
            (Field::Verified, fields.verified_field.as_slice()),
            (Field::Disabled, &fields.disabled_field),
            (Field::Active, &fields.active_field),
            (Field::SecondFactor, &fields.second_factor_field),
            (Field::Totp, fields.totp_field.as_slice()),
            (Field::Google, fields.google_field.as_slice()),
            (Field::Metadata, fields.metadata_field.as_slice()),
            (Field::PrivateMetadata, fields.private_metadata_field.as_slice()),
        ];
        let named = flags
            .into_iter()
            .flat_map(|(field, given)| given.iter().map(move |it| Named::new(field, it)));
        // A comma parts several names, or is part of one.
        let ignored =
            fields.ignore_field.iter().flat_map(|all| all.split(',').chain([all.as_str()]));
        Options {
            system: self.from,
            named: named.collect(),
            ignored: ignored.map(str::to_owned).collect(),
            assumed: self.assume.clone(),
            encoding: self.encoding,
            date_order: self.date_order,
            all_unverified: self.unverified,
            drop_unusable_hashes: self.drop_unusable_hashes,
            firebase: self.hash_config.clone(),
            google_issuer: google_issuer.to_owned(),
            now,
        }
    }
}
