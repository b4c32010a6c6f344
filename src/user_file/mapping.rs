//! Which name stands for which field: by a flag, by the system, or by custom.

use super::{
    cells::{is_among, same_name},
    systems,
    systems::System,
    text::Headers,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Field {
    Id,
    Email,
    Name,
    GivenName,
    FamilyName,
    Password,
    PasswordNormalized,
    Roles,
    Verified,
    Disabled,
    Active,
    CreatedAt,
    Totp,
    SecondFactor,
    Google,
    Metadata,
    PrivateMetadata,
}

/// Each field with its flag and its usual names.
const FIELDS: [(Field, &str, &str); 17] = [
    (Field::Id, "--id-field", "id userId"),
    (Field::Email, "--email-field", "email emailAddress"),
    (Field::Name, "--name-field", "name"),
    (Field::GivenName, "--given-name-field", "givenName firstName"),
    (Field::FamilyName, "--family-name-field", "familyName lastName surname"),
    (Field::Password, "--password-field", "password passwordHash hashedPassword"),
    (Field::PasswordNormalized, "", "passwordNormalized"),
    (Field::Roles, "--role-field", "role roles"),
    (Field::Verified, "--verified-field", "emailVerified isEmailVerified verified isVerified"),
    (
        Field::Disabled,
        "--disabled-field",
        "disabled isDisabled banned isBanned blocked isBlocked suspended deleted isDeleted",
    ),
    (Field::Active, "--active-field", "active isActive enabled"),
    (Field::CreatedAt, "--created-field", "createdAt"),
    (Field::Totp, "--totp-field", ""),
    (Field::SecondFactor, "--second-factor-field", ""),
    (Field::Google, "--google-field", ""),
    (Field::Metadata, "--metadata-field", ""),
    (Field::PrivateMetadata, "--private-metadata-field", ""),
];

/// What tables of users often have, and what keeps nobody out. Anything else is put to the operator.
const HARMLESS: &str = "__v _class username nickname displayName fullName middleName image avatar avatarUrl \
    picture photo photoUrl bio website company gender birthday dateOfBirth phone phoneNumber address street city \
    zip postalCode country locale language timezone theme updatedAt modifiedAt lastLogin lastLoginAt lastSignInAt \
    lastSeen lastSeenAt loginCount passwordChangedAt rememberToken resetPasswordToken resetPasswordExpires \
    passwordResetToken passwordResetExpires";

impl Field {
    pub(super) fn flag(self) -> &'static str {
        FIELDS[self as usize].1
    }

    /// Whether a record may have several, of which any one counts.
    pub(super) fn adds_up(self) -> bool {
        matches!(self, Self::Disabled | Self::Active | Self::SecondFactor)
    }
}

/// What one flag says.
pub struct Named {
    pub(super) field: Field,
    /// A name, or a path such as `profile.name`.
    pub(super) path: String,
    /// The values that mean yes, from `FIELD=a,b`.
    pub(super) words: Option<Vec<String>>,
}

impl Named {
    pub fn new(field: Field, given: &str) -> Self {
        let takes_words = field.adds_up() || field == Field::Verified;
        let (path, words) = match given.split_once('=').filter(|_| takes_words) {
            Some((path, words)) => (path, Some(words)),
            None => (given, None),
        };
        let words =
            words.map(|words| words.split(',').map(|word| word.trim().to_lowercase()).collect());
        Self { field, path: path.trim().to_owned(), words }
    }
}

#[derive(Clone, Copy)]
pub struct Mapping<'a> {
    pub named: &'a [Named],
    pub system: &'static System,
}

impl<'a> Mapping<'a> {
    /// The flags in force. One that names the system's own hash only says what the system knows.
    pub fn flags(self) -> impl Iterator<Item = &'a Named> {
        let is_needless =
            move |named: &Named| named.field == Field::Password && self.system.owns(&named.path);
        self.named.iter().filter(move |named| !is_needless(named))
    }

    pub fn has_flag_for(self, field: Field) -> bool {
        self.flags().any(|named| named.field == field)
    }

    fn flag_naming(self, path: &str) -> Option<&'a Named> {
        self.flags().find(|named| named.path.eq_ignore_ascii_case(path.trim()))
    }

    fn without_flags(self, name: &str) -> Option<Field> {
        let usual = || FIELDS.iter().find(|(.., usual)| is_among(usual, name));
        match self.system.names.iter().find(|(_, known)| same_name(known, name)) {
            Some((field, _)) => Some(*field),
            None if self.system.owns(name) => None,
            None => usual().map(|(field, ..)| *field),
        }
    }

    /// The field of a name that no flag gives.
    pub fn field_by_custom(self, name: &str) -> Option<Field> {
        let field = self.without_flags(name)?;
        // `--disabled-field role=banned` leaves the roles what they are.
        let is_taken = self
            .flag_naming(name)
            .is_some_and(|named| named.words.is_none() || field != Field::Roles);
        (!is_taken && (field.adds_up() || !self.has_flag_for(field))).then_some(field)
    }

    pub fn field_of(self, name: &str) -> Option<Field> {
        self.flag_naming(name).map(|named| named.field).or_else(|| self.field_by_custom(name))
    }

    /// Whether it is known what this says of a user's status. A flag that takes the place of a usual
    /// name settles that too, unless it could have kept someone out.
    pub fn understands(self, path: &str) -> bool {
        let without_indexes = |named: &Named| {
            let names: Vec<_> =
                named.path.split('.').filter(|name| name.parse::<usize>().is_err()).collect();
            names.join(".").eq_ignore_ascii_case(path)
        };
        let is_settled = |field| match field {
            Field::Verified | Field::Totp => !self.has_flag_for(field),
            // Apps keep their own bans there.
            Field::Metadata | Field::PrivateMetadata => false,
            _ => true,
        };
        self.flags().any(without_indexes)
            || self.without_flags(path).is_some_and(is_settled)
            || self.system.owns(path)
            || is_among(HARMLESS, path)
            || is_among(self.system.harmless, path)
    }

    /// The flag by which an operator says that this member is metadata and nothing more.
    pub fn flag_to_keep(self, path: &str) -> Option<(&'static str, &str)> {
        let member = path.split('.').next()?;
        let field = self.field_by_custom(member)?;
        matches!(field, Field::Metadata | Field::PrivateMetadata).then(|| (field.flag(), member))
    }

    /// Whether any part of this member is read.
    pub fn reads(self, name: &str) -> bool {
        let paths = self.flags().map(|named| named.path.as_str());
        let mut paths = paths.chain(self.system.own.split_whitespace().map(|own| -> &str { own }));
        self.field_of(name).is_some()
            || paths.any(|path| path.split('.').next().is_some_and(|first| same_name(first, name)))
    }
}

impl Headers for Mapping<'_> {
    fn rank(&self, names: &[String]) -> usize {
        let fields: Vec<_> = names.iter().filter_map(|name| self.field_of(name)).collect();
        match systems::is_a_header(names) {
            true => FIELDS.len() + fields.len(),
            false if fields.contains(&Field::Email) => fields.len(),
            false => 0,
        }
    }

    fn implied_by(&self, row: &[String]) -> Option<Vec<String>> {
        systems::implied_header(row)
    }

    fn is_field(&self, name: &str) -> bool {
        self.field_of(name).is_some()
    }
}
