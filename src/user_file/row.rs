//! From one record's fields, and what its system says of it, to a user. No message quotes the
//! password field or a secret.

use super::{
    Field, Options,
    dates::ANY_CENTURY,
    factors::{Factors, Link, Totp},
    fields::Found,
    hashes,
    hashes::BadHash,
    mapping::Mapping,
    status,
    status::{Bar, FOR_GOOD, Silence},
    systems::Fact,
    values,
    values::scalar,
};
use crate::domain::{
    account::{AcceptedTerms, Email, Name, NameParts, PasswordHash},
    base::{Metadata, Timestamp, UserId, Visibility},
};

pub struct ImportedUser {
    pub id: Option<UserId>,
    pub email: Email,
    pub name: Name,
    pub name_parts: NameParts,
    pub password: Option<PasswordHash>,
    /// Why the hash that the file has was left out.
    pub dropped_hash: Option<BadHash>,
    pub roles: Vec<String>,
    pub accepted_terms: Vec<AcceptedTerms>,
    pub metadata: Metadata,
    pub private_metadata: Metadata,
    pub verified: bool,
    /// Whether `verified`, and whether `bar`, rests on what the row does not say.
    pub is_verified_unsaid: bool,
    pub is_bar_unsaid: bool,
    /// Whether the account has had an owner, and so keeps its factors when it is verified.
    pub once_verified: bool,
    pub bar: Option<Bar>,
    pub created_at: Option<Timestamp>,
    /// In the old system, whether or not it is among `factors`.
    pub has_second_factor: bool,
    pub factors: Factors,
}

impl ImportedUser {
    pub fn loses_second_factor(&self) -> bool {
        self.has_second_factor && self.factors.totp.is_none()
    }

    /// When a ban ends, if within a lifetime. Systems say "never" with a date that is further off.
    pub fn ban_ends(&self, now: Timestamp) -> Option<String> {
        const FIFTY_YEARS: i64 = 50 * 365 * 24 * 3600;
        match self.bar? {
            ANY_CENTURY => Some("a year of two digits, which may be of any century".to_owned()),
            end => (end.seconds() - now.seconds() < FIFTY_YEARS).then(|| end.rfc3339()),
        }
    }
}

pub struct Reading<'a> {
    pub found: &'a Found<'a>,
    pub facts: &'a [Fact],
    pub mapping: Mapping<'a>,
    pub options: &'a Options,
    pub silence: &'a Silence,
}

/// What the facts of one kind hold.
macro_rules! facts {
    ($reading:expr, $pattern:pat => $held:expr) => {
        $reading
            .facts
            .iter()
            .filter_map(|fact| if let $pattern = fact { Some($held) } else { None })
    };
}

impl Reading<'_> {
    pub fn user(&self) -> Result<ImportedUser, String> {
        let Self { found, options, .. } = *self;
        let email =
            self.text(Field::Email, "address", facts!(self, Fact::Email(it) => it).next())?;
        // Not quoted: with the columns out of place, it could be a password.
        let email = Email::parse(&email.ok_or("the row has no address")?)
            .map_err(|_| "the address is not a valid email address")?;
        let (password, dropped_hash) = match self.password()?.transpose() {
            Ok(password) => (password, None),
            Err(bad) if options.drop_unusable_hashes => (None, Some(bad)),
            Err(bad) => {
                return Err(format!("{bad}; --drop-unusable-hashes leaves the user to reset it"));
            }
        };
        let [name, given, family] = self.names()?;
        let id = match facts!(self, Fact::Id(it) => it).next() {
            Some(id) if !self.mapping.has_flag_for(Field::Id) => Some(id.clone()),
            _ => self.text(Field::Id, "id", None)?,
        };
        let (has_second_factor, factors) = self.factors(&email)?;
        let said = self.verified(&email);
        // Whoever gets the mail to an account that never had an owner takes it over, and its factors
        // go. `--unverified` must not do that to an authenticator that the file vouches for.
        let once_verified = match options.all_unverified {
            true => factors.totp.is_some() && said == Ok(Some(true)),
            false => facts!(self, Fact::OnceVerified => ()).next().is_some(),
        };
        let said = if options.all_unverified { Some(false) } else { said? };
        let bar = self.bar()?;
        let is_bar_unsaid = bar != Some(FOR_GOOD) && self.silence.disables(found);
        Ok(ImportedUser {
            id: id.as_deref().map(user_id).transpose()?,
            name: name.unwrap_or_else(|| Name::salvage(None, &email)),
            name_parts: NameParts { given, family },
            // Such a user would keep their password, and `--unverified` promises a new one.
            password: password.filter(|_| !(options.all_unverified && once_verified)),
            dropped_hash,
            roles: self.roles()?,
            accepted_terms: facts!(self, Fact::Terms(it) => it.clone()).next().unwrap_or_default(),
            metadata: self.metadata(Field::Metadata, Visibility::Apps)?,
            private_metadata: self.metadata(Field::PrivateMetadata, Visibility::AdminApi)?,
            verified: said.unwrap_or(!self.silence.is_unverified),
            is_verified_unsaid: said.is_none(),
            is_bar_unsaid,
            once_verified,
            bar: if is_bar_unsaid { Some(FOR_GOOD) } else { bar },
            created_at: found
                .get(Field::CreatedAt)
                .map(|value| values::time(value, options))
                .transpose()?,
            has_second_factor,
            factors,
            email,
        })
    }

    /// The field, or else what the system makes of other members. A flag leaves it no say.
    fn text(
        &self,
        field: Field,
        what: &str,
        fact: Option<&String>,
    ) -> Result<Option<String>, String> {
        match self.found.get(field) {
            Some(value) => scalar(value).map(Some).ok_or_else(|| format!("the {what} is not text")),
            None => Ok(fact.filter(|_| !self.mapping.has_flag_for(field)).cloned()),
        }
    }

    /// The name to show, the given name and the family name.
    fn names(&self) -> Result<[Option<Name>; 3], String> {
        let given = self.text(
            Field::GivenName,
            "given name",
            facts!(self, Fact::GivenName(it) => it).next(),
        )?;
        let family = self.text(
            Field::FamilyName,
            "family name",
            facts!(self, Fact::FamilyName(it) => it).next(),
        )?;
        let parts: Vec<_> = given.iter().chain(&family).map(String::as_str).collect();
        let joined = (!parts.is_empty()).then(|| parts.join(" "));
        let known = facts!(self, Fact::Name(it) => it)
            .chain(&joined)
            .chain(facts!(self, Fact::Username(it) => it))
            .next();
        let names = [self.text(Field::Name, "name", known)?, given, family];
        if names.iter().flatten().any(|name| name.contains(is_garbled)) {
            return Err("the name has a character that did not survive its encoding; export with --out, not with >".to_owned());
        }
        Ok(names.map(|name| Name::usable_part(&name?.replace(['\n', '\t'], " "))))
    }

    fn password(&self) -> Result<Option<hashes::Hash>, String> {
        let normalized = self.found.get(Field::PasswordNormalized);
        let normalized =
            normalized.map_or(Ok(false), |value| values::flag(value, "passwordNormalized"))?;
        let known = facts!(self, Fact::Password(it) => it).next();
        let hash =
            match (self.text(Field::Password, "password", None)?, known, &self.found.stray_hash) {
                (Some(text), ..) => hashes::recognise(&text),
                (None, Some(hash), _) => hash.clone(),
                (None, None, Some(name)) => {
                    return Err(format!(
                        "{name:?} holds a password hash; name it with --password-field"
                    ));
                }
                (None, None, None) => return Ok(None),
            };
        Ok(Some(
            hash.map(|hash| PasswordHash { normalized: hash.normalized || normalized, ..hash }),
        ))
    }

    fn roles(&self) -> Result<Vec<String>, String> {
        let known =
            facts!(self, Fact::Roles(it) => it).find(|_| !self.mapping.has_flag_for(Field::Roles));
        self.found.get(Field::Roles).or(known).map_or(Ok(Vec::new()), values::roles)
    }

    fn metadata(&self, field: Field, visibility: Visibility) -> Result<Metadata, String> {
        let merge = |value| Metadata::default().merged(value, visibility);
        self.found
            .get(field)
            .filter(|value| !values::is_empty(value))
            .map_or(Ok(Metadata::default()), merge)
    }

    /// None if the row does not say.
    fn verified(&self, email: &Email) -> Result<Option<bool>, String> {
        let addresses = || facts!(self, Fact::VerifiedAddresses(it) => it);
        let is_own = |address: &String| Email::parse(address).as_ref() == Ok(email);
        let is_denied = facts!(self, Fact::Unverified => ()).next().is_some()
            || addresses().next().is_some() && !addresses().flatten().any(is_own);
        if is_denied && !self.mapping.has_flag_for(Field::Verified) {
            return Ok(Some(false));
        }
        let members = || self.found.all(Field::Verified);
        match members().find(|member| !values::is_blank(member.value)).or(members().next()) {
            Some(member) => status::admits(member, self.options),
            None => Ok(addresses().next().map(|_| true)),
        }
    }

    fn bar(&self) -> Result<Option<Bar>, String> {
        let mut bar =
            facts!(self, Fact::Barred(it) => *it).filter(|end| *end > self.options.now).max();
        for member in self.found.all(Field::Disabled) {
            bar = bar.max(status::bar(member, self.options)?);
        }
        for member in self.found.all(Field::Active) {
            if status::admits(member, self.options)? == Some(false) {
                bar = Some(FOR_GOOD);
            }
        }
        Ok(bar)
    }

    /// Whether the user had a second factor, and what can be carried over.
    fn factors(&self, email: &Email) -> Result<(bool, Factors), String> {
        let mut factors =
            facts!(self, Fact::Factors(it) => it).next().map(|it| *it.clone()).unwrap_or_default();
        let google = self.text(Field::Google, "Google id", None)?;
        let google =
            google.map(|subject| Link { provider: "google".to_owned(), subject, email: None });
        for link in facts!(self, Fact::Link(it) => it.clone()).chain(google) {
            factors.add_link(link, email, &self.options.google_issuer)?;
        }
        let switches = self.found.all(Field::SecondFactor).filter(|member| {
            !values::is_blank(member.value) || status::has_factor(member, self.options) == Ok(true)
        });
        let mut is_on = None;
        for member in switches {
            is_on = is_on.max(Some(status::has_factor(member, self.options)?));
        }
        let is_known = facts!(self, Fact::SecondFactor => ()).next().is_some();
        let own = self.text(Field::Totp, "authenticator's secret", None)?;
        // A secret is often stored when setting up begins, and may never have been switched on.
        let secrets: Vec<_> = own
            .iter()
            .chain(facts!(self, Fact::Totp(it) => it))
            .filter(|_| is_on != Some(false))
            .collect();
        factors.totp = factors.totp.or_else(|| secrets.iter().find_map(|secret| Totp::new(secret)));
        factors.check()?;
        Ok((
            is_on == Some(true) || is_known || !secrets.is_empty() || factors.totp.is_some(),
            factors,
        ))
    }
}

/// The replacement character, or the box drawing that a Windows console makes of UTF-8.
fn is_garbled(c: char) -> bool {
    matches!(c, '\u{fffd}' | '\u{2500}'..='\u{256c}')
}

fn user_id(text: &str) -> Result<UserId, String> {
    let id = values::id(text)?;
    // OpenID Connect Core §2 allows a `sub` 255 ASCII characters.
    if !(1..=255).contains(&id.len())
        || !id.chars().all(|c| c.is_ascii_graphic())
        || id.starts_with("client:")
    {
        return Err(format!(
            "the id {id:?} must be 1 to 255 ASCII characters without spaces, and not start with client:"
        ));
    }
    Ok(UserId(id.to_owned()))
}
