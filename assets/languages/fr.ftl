### French, model-translated from en.ftl.

language-name = Français

## Dates and lengths of time

month =
    { $count ->
        [1] janv.
        [2] févr.
        [3] mars
        [4] avr.
        [5] mai
        [6] juin
        [7] juil.
        [8] août
        [9] sept.
        [10] oct.
        [11] nov.
       *[12] déc.
    }
date = { $day } { $month } { $year }
moment = { $date } à { $time }
today = Aujourd’hui
yesterday = Hier
just-now = à l’instant
minutes-ago =
    { $count ->
        [one] il y a { $count } minute
       *[other] il y a { $count } minutes
    }
hours-ago =
    { $count ->
        [one] il y a { $count } heure
       *[other] il y a { $count } heures
    }
days-ago =
    { $count ->
        [one] il y a { $count } jour
       *[other] il y a { $count } jours
    }
minutes =
    { $count ->
        [one] { $count } minute
       *[other] { $count } minutes
    }
hours =
    { $count ->
        [one] { $count } heure
       *[other] { $count } heures
    }
days =
    { $count ->
        [one] { $count } jour
       *[other] { $count } jours
    }

## Why something was refused

refused-invalid-email = Saisissez une adresse e-mail, par exemple nom@example.com.
refused-email-taken = Cette adresse appartient déjà à un compte.
refused-email-unchanged = C’est déjà votre adresse.
refused-invalid-name = Saisissez un nom de 1 à 100 caractères, sur une seule ligne.
refused-password-too-short = Utilisez au moins { $count } caractères.
refused-password-too-long = Ne dépassez pas { $count } caractères.
refused-password-guessable = Choisissez un mot de passe qui ne soit ni votre adresse e-mail ni le nom de ce service.
refused-password-common = Ce mot de passe est l’un des plus courants dans les fuites de données : les fraudeurs l’essaient en premier. Choisissez-en un autre.
refused-password-breached = Ce mot de passe figure dans une fuite de données. Choisissez-en un autre.
refused-password-mismatch = Les deux mots de passe ne correspondent pas.
refused-wrong-credentials = L’adresse e-mail et le mot de passe ne correspondent pas.
refused-locked = Trop de mots de passe incorrects. Réessayez dans { $duration } ou réinitialisez votre mot de passe.
refused-rate-limited = Trop de demandes. Réessayez dans { $duration }.
refused-wrong-code = Ce code est incorrect ou a déjà été utilisé. Essayez le suivant.
refused-codes-locked = Trop de codes incorrects. Réessayez dans { $duration }. Si les codes de votre application échouent toujours, vérifiez l’heure de votre téléphone.
refused-wrong-device-code = Ce code est incorrect, a expiré ou a déjà été utilisé. Vérifiez celui qu’affiche votre appareil.
refused-device-code-gone = Ce code a expiré ou a déjà été utilisé. Demandez-en un nouveau sur votre appareil.
refused-link-expired = Ce lien a expiré ou a déjà été utilisé.
refused-wrong-browser = Ouvrez ce lien dans le navigateur où vous l’avez demandé.
refused-another-account = Connectez-vous au compte à l’origine de la demande, puis rouvrez le lien.
refused-another-user = Cette page concernait un autre compte que celui qui est actuellement connecté : rien n’a été modifié.
refused-account-disabled = La connexion à ce compte est impossible. Contactez l’assistance.
refused-sign-up-closed = La création de compte se fait uniquement sur invitation.
refused-domain-barred = Les adresses de ce domaine ne sont pas acceptées ici. Utilisez une autre adresse.
refused-throwaway-domain = Cette adresse semble jetable. Utilisez une adresse que vous conserverez.
refused-stale = Le délai est dépassé. Veuillez recommencer.
refused-reset-lapsed = Cette page n’est plus à jour : aucun mot de passe ne vient d’être enregistré. Si votre nouveau mot de passe ne fonctionne pas, demandez un nouveau lien.
refused-page-outdated = Cette page n’est plus à jour. Actualisez-la.
refused-not-approved = Cette page n’était plus à jour : rien n’a été approuvé.
refused-already-on = La validation en deux étapes est activée et cette page n’était plus à jour : rien ne vient d’être modifié.
refused-codes-replaced = Ces codes de secours ont été remplacés et ne fonctionnent plus.
refused-passkey-rejected = Cette clé d’accès n’a pas fonctionné. Réessayez ou utilisez une autre méthode.
refused-upstream-cancelled = La connexion avec { $provider } a été annulée.
refused-upstream-denied = { $provider } n’a pas autorisé cette connexion. Si vous ne l’avez pas annulée vous-même, demandez l’accès à votre administrateur.
refused-upstream-failed = La connexion avec { $provider } a échoué. Réessayez ou utilisez une autre méthode.
refused-upstream-taken = Ce compte { $provider } est déjà associé à un autre compte ici.
refused-last-way-in = C’est votre dernière méthode de connexion. Ajoutez-en une autre avant de la supprimer.
refused-last-admin = Vous êtes le dernier administrateur de la console. Nommez d’abord un autre administrateur.
refused-too-many = Vous avez atteint le maximum autorisé par compte. Supprimez d’abord un élément.
refused-invalid-scopes = Choisissez au moins une autorisation.
refused-invalid-expiry = Choisissez la durée de validité de la clé, de 1 à 365 jours.
refused-level-too-low = Cette application exige une connexion renforcée. Connectez-vous d’abord à l’application, puis créez la clé.
refused-nothing-to-wait-for = Aucun délai d’attente n’est nécessaire pour ce compte.
refused-already-waiting = Une demande de ce type est déjà en attente. Annulez-la avant d’en faire une autre.
refused-no-longer-waiting = Cette demande n’est plus en attente. Elle a été annulée ou exécutée.
refused-not-found = Cet élément n’existe plus.
refused-signed-out = Connectez-vous pour continuer.
refused-unconfirmed = Confirmez votre identité pour continuer.
refused-wrong-mailed-code = Ce code est incorrect. Vérifiez le dernier e-mail reçu.
refused-mailed-code-gone = Les codes ne fonctionnent plus pour cet e-mail. Ouvrez le lien qu’il contient ou demandez un nouvel envoi.

## What happened to an account. These have no full stop: they are headings and parts of subjects.

event-user-created = Compte créé
event-user-deleted = Compte supprimé
event-email-verified = Adresse confirmée
event-email-unverified = L’adresse doit être confirmée à nouveau
event-name-changed = Nom modifié
event-language-changed = Votre langue a été modifiée
event-email-changed = Adresse modifiée
event-email-change-undone = Changement d’adresse annulé
event-data-downloaded = Données téléchargées
event-intrusion-reported = Une connexion a été signalée comme venant d’un tiers
event-recovery-requested = Une récupération a été demandée
event-recovery-cancelled = Une récupération a été annulée
event-recovery-completed = Une récupération a été effectuée
event-signed-in = Connexion
event-sign-in-failed = Échec de connexion
event-passwords-guessed = Quelqu’un saisit à répétition des mots de passe incorrects pour votre compte
event-code-failed = Code de validation en deux étapes incorrect
event-codes-locked = Quelqu’un a franchi la première étape de connexion, puis a saisi trop de codes incorrects
event-codes-guessed = Quelqu’un franchit à répétition la première étape de connexion, puis saisit des codes incorrects
event-signed-out = Déconnexion
event-session-ended = Une session a été fermée
event-signed-out-everywhere = Déconnexion de tous les appareils
event-reset-requested = Réinitialisation du mot de passe demandée
event-password-reset = Votre mot de passe a été réinitialisé
event-password-changed = Votre mot de passe a été modifié
event-password-removed = Votre mot de passe a été supprimé
event-passkey-added = Une clé d’accès a été ajoutée
event-passkey-renamed = Une clé d’accès a été renommée
event-passkey-removed = Une clé d’accès a été supprimée
event-provider-linked = Un compte d’un autre service a été associé
event-provider-unlinked = Un compte d’un autre service a été dissocié
event-totp-enabled = La validation en deux étapes a été activée
event-totp-disabled = La validation en deux étapes a été désactivée
event-recovery-codes-replaced = De nouveaux codes de secours ont été créés
event-recovery-code-used = Un code de secours a été utilisé
event-api-key-created = Une clé API a été créée
event-api-key-revoked = Une clé API a été révoquée
event-consent-given = Un accès a été accordé à une application
event-terms-accepted = Conditions acceptées
event-consent-revoked = L’accès d’une application a été retiré
event-approval-given = Une demande a été approuvée
event-code-reused = Un code de connexion a servi deux fois, ses jetons ont donc été révoqués
event-refresh-token-reused = Un ancien jeton a été réutilisé, l’application a donc été déconnectée
event-user-invited = Invitation envoyée
event-user-updated = Informations modifiées par un administrateur
event-user-disabled = Compte désactivé
event-user-enabled = Compte activé
event-user-secured = Un administrateur a sécurisé votre compte et fermé toutes les sessions
event-user-unlocked = Connexion débloquée
event-roles-changed = Rôles modifiés
event-metadata-changed = Les données d’une application sur votre compte ont changé
event-operator-added = Rôle attribué dans la console
event-operator-removed = Rôle retiré dans la console
event-operator-suspended = Rôle suspendu dans la console
event-operator-enrolled = Une clé d’accès ou une application d’authentification a été enregistrée pour la console
event-user-viewed = Compte consulté dans la console
event-named-linked = Un compte { $provider } a été associé
event-named-unlinked = Un compte { $provider } a été dissocié
detail-both = { $first } et { $second }
detail-moved = { $old } remplacée par { $new }
detail-earlier-name = auparavant : { $name }
detail-password = mot de passe
detail-mailed-link = lien reçu par e-mail
detail-code = code
detail-passkey = clé d’accès
detail-lost-mailbox = messagerie inaccessible
detail-lost-passkeys = clés d’accès perdues
detail-lost-authenticator = application d’authentification perdue
detail-lost-device = clés d’accès et application d’authentification perdues

## Requests that wait, after someone has lost a way to sign in

aim-mailbox = modifier votre adresse
aim-passkeys = supprimer vos clés d’accès
aim-authenticator = désactiver la validation en deux étapes
aim-device = supprimer vos clés d’accès et désactiver la validation en deux étapes
aim-new-address = remplacer votre adresse par { $email }
danger-mailbox = quelqu’un peut se connecter en votre nom. Réinitialisez votre mot de passe.
danger-passkeys = quelqu’un peut lire vos e-mails. Sécurisez votre messagerie, puis réinitialisez votre mot de passe.
danger-authenticator = quelqu’un peut lire vos e-mails et détient votre mot de passe ou un compte associé. Sécurisez votre messagerie, puis réinitialisez votre mot de passe.
danger-support = quelqu’un s’est peut-être fait passer pour vous auprès de notre assistance. Contactez l’assistance.
warning-cancel = Si cette demande ne vient pas de vous, annulez-la : { $danger }
warning-over = Si cette demande ne vient pas de vous, { $danger }
warning-reported = Cette demande a été faite avec le lien « Ce n’était pas moi » de l’un de nos e-mails. Si vous avez utilisé ce lien, laissez-la suivre son cours. Sinon, annulez-la : { $danger }
recover-title = Récupérer votre compte
lost-mailbox = Plus d’accès à votre messagerie ?
lost-authenticator = Application d’authentification perdue ?
lost-both = J’ai perdu mes clés d’accès et mon application d’authentification
recover-has-passkey = Votre compte a une clé d’accès : vous pouvez modifier son adresse immédiatement.
recover-has-passkey-hint = Il vous faut pour cela la clé d’accès. Si vous l’avez aussi perdue, contactez l’assistance { $service }.
recover-no-passkeys = Votre compte n’a pas de clé d’accès : aucun délai d’attente n’est nécessaire.
recover-no-authenticator = La validation en deux étapes est désactivée : aucun délai d’attente n’est nécessaire.
recover-at-once = Vous venez de confirmer votre identité : vous pouvez le faire immédiatement dans votre compte.
recover-mailbox = Nous pouvons transférer votre compte vers une nouvelle adresse après un délai de { $duration }.
recover-passkeys = S’il ne vous en reste aucune, nous pouvons toutes les supprimer après un délai de { $duration }.
recover-authenticator = Si vous avez aussi perdu vos codes de secours, nous pouvons désactiver la validation en deux étapes après un délai de { $duration }.
recover-device = Si vous avez perdu vos clés d’accès, votre application d’authentification et vos codes de secours, nous pouvons les supprimer après un délai de { $duration }.
recover-why-wait = Ce délai laisse au titulaire le temps d’intervenir si la demande vient d’un fraudeur.
recover-ask = Demander à { $aim }
recover-sign-in = Se connecter et continuer
recover-mailbox-needs = Il vous faut votre mot de passe ou un compte associé, votre code si vous en utilisez un, et l’accès à la nouvelle messagerie.
recover-passkeys-needs = Il vous faut l’accès à votre messagerie, et votre code si vous en utilisez un.
recover-no-password = Si vous n’avez pas de mot de passe, choisissez « Mot de passe oublié ? » à la page suivante, puis ouvrez le lien que nous vous enverrons.
recover-authenticator-needs = Il vous faut votre mot de passe ou un compte associé, ainsi que l’accès à votre messagerie. Un mot de passe réinitialisé ne compte pas, car il n’est enregistré qu’après la saisie d’un code. Avec une clé d’accès, vous pouvez vous connecter et désactiver immédiatement la validation en deux étapes.
recover-device-needs = Cela concerne les comptes sans mot de passe. Il vous faut l’accès à votre messagerie.
recover-lost-more = Si vous avez aussi perdu l’un de ces éléments, contactez l’assistance { $service }.
cancel-heading = Annuler cette demande ?
cancel-not = Maintenir la demande
waiting-heading = Votre demande est en attente
waiting-hint = Nous vous enverrons un e-mail une fois la demande exécutée.
waiting-mailbox = Elle sera annulée si quelqu’un réinitialise ou modifie le mot de passe, ou utilise un lien envoyé à l’ancienne adresse.
waiting-passkeys = Elle sera annulée si quelqu’un réinitialise ou modifie le mot de passe, ou utilise l’une des clés d’accès.
waiting-authenticator = Elle sera annulée si quelqu’un réinitialise ou modifie le mot de passe, ou utilise un code.
waiting-device = Elle sera annulée si quelqu’un utilise l’une des clés d’accès ou un code.

## Mail. Each has a subject, a lead, at most one button, and what to do if it wasn’t you.

mail-link-lifetime = Ce lien est à usage unique et reste valable { $duration }.
mail-ignore = Si ce n’était pas vous, ignorez ce message. Rien n’a été modifié.
not-me = Ce n’était pas moi
mail-notice-subject = { $service } : { $what }
mail-verify-subject = Confirmez votre adresse pour { $service }
mail-verify = Confirmez cette adresse pour terminer la création de votre compte { $service }.
mail-verify-without-code = Un compte { $service } attend déjà cette adresse, il n’y a donc pas de code. Utilisez le lien pour terminer sa configuration.
mail-verify-button = Confirmer et continuer
mail-waitlist = Confirmez cette adresse pour rejoindre la liste d’attente de { $service }.
mail-invitation-subject = Votre invitation à rejoindre { $service }
mail-invitation = Un administrateur vous invite à créer un compte { $service }.
mail-invitation-by = « { $name } » vous invite à créer un compte { $service }.
mail-invitation-app = Vous accéderez ensuite à { $app }.
mail-invitation-unexpected = Si vous n’attendiez pas cette invitation, ignorez ce message.
mail-invitation-button = Configurer mon compte
mail-registered-subject = Vous avez déjà un compte { $service }
mail-registered = Quelqu’un a tenté de s’inscrire avec cette adresse. Comme elle appartient déjà à un compte, aucun code n’est envoyé. Connectez-vous, ou réinitialisez votre mot de passe si vous l’avez oublié.
sign-in = Se connecter
reset-your-password = Réinitialiser le mot de passe
mail-reset-subject = Réinitialisez votre mot de passe { $service }
mail-reset = Quelqu’un a demandé à réinitialiser le mot de passe de votre compte { $service }.
choose-new-password = Choisir un nouveau mot de passe
mail-unlock-subject = Débloquez votre connexion à { $service }
mail-unlock = Trop de mots de passe incorrects ont été saisis pour votre compte. Ouvrez ce lien dans le navigateur où vous voulez vous connecter : vous pourrez aussitôt y saisir votre mot de passe.
mail-unlock-not-you = Si vous n’avez rien demandé, vous n’avez rien à faire. Le lien seul ne permet à personne de se connecter.
unlock = Débloquer ce navigateur
mail-presence-subject = Confirmez votre identité sur { $service }
mail-presence = Ouvrez ce lien dans le navigateur où vous l’avez demandé.
mail-presence-not-you = Si ce n’était pas vous, quelqu’un est connecté à votre compte. Réinitialisez votre mot de passe pour le déconnecter.
mail-presence-button = Confirmer mon identité
mail-upstream = Quelqu’un se connecte avec { $provider } et a indiqué cette adresse. Ouvrez ce lien dans le même navigateur pour continuer.
mail-new-address-subject = Confirmez votre nouvelle adresse pour { $service }
mail-new-address = Quelqu’un a demandé à transférer son compte { $service } vers cette adresse. Ouvrez ce lien dans un navigateur connecté à ce compte.
confirm-address = Confirmer cette adresse
mail-in-use-subject = Cette adresse appartient déjà à un compte { $service }
mail-in-use = Quelqu’un a demandé à transférer un autre compte vers cette adresse. C’est impossible tant qu’elle a son propre compte.
mail-moved-subject = L’adresse de votre compte { $service } a été modifiée
mail-moved = Votre compte utilise désormais { $email } à la place de cette adresse.
mail-support-now = Si ce n’était pas vous, contactez immédiatement l’assistance.
mail-new-browser-subject = Nouvelle connexion à votre compte { $service }
mail-new-browser = Votre compte vient d’être utilisé dans un navigateur que nous ne connaissons pas. Si c’était vous, vous n’avez rien à faire.
mail-new-browser-not-you = Si ce n’était pas vous, utilisez le lien pour fermer toutes les sessions et réinitialiser votre mot de passe.
mail-guessed = De nombreux mots de passe incorrects ont récemment été saisis pour votre compte. Si c’était vous, vous n’avez rien à faire.
mail-guessed-not-you = Si ce n’était pas vous, quelqu’un essaie de deviner votre mot de passe. Vérifiez qu’il est long et utilisé nulle part ailleurs, et ajoutez une clé d’accès ou la validation en deux étapes.
review-security = Vérifier ma sécurité
mail-change-not-you = Si ce n’était pas vous, réinitialisez votre mot de passe dès maintenant.
mail-change = { $what }. Si c’était vous, vous n’avez rien à faire.
mail-name = Nom : « { $name } »
mail-agent-name = Elle se présente sous le nom « { $name } ». Personne n’a vérifié ce nom.
mail-by-administrator = { $what }. Un administrateur a apporté cette modification à votre compte.
mail-way-in-not-you = Si ce n’était pas vous, utilisez le lien pour annuler cette action et fermer toutes les sessions.
mail-factor-not-you = Si ce n’était pas vous, utilisez le lien. Il ferme toutes les sessions et crée une demande visant à { $aim }, qui sera exécutée après un délai d’attente.
mail-first-passkey = Une clé d’accès a été ajoutée. Désormais, il faut une clé d’accès pour modifier vos méthodes de connexion. Si c’était vous, vous n’avez rien à faire.
mail-first-passkey-not-you = Si ce n’était pas vous, utilisez le lien pour supprimer cette clé d’accès et fermer toutes les sessions.
mail-merged-not-you = Si ce n’était pas vous, utilisez le lien pour fermer toutes les sessions.
mail-merged-subject = { $service } : Autres activités sur votre compte
mail-merged = Nous vous avons envoyé de nombreuses notifications récemment. Celles-ci sont donc regroupées.
mail-deleted-subject = Votre compte { $service } a été supprimé
mail-deleted = Votre compte et son historique de connexion ont été supprimés.
mail-deleted-not-you = Si ce n’était pas vous, contactez l’assistance.
mail-lost-mailbox = Une personne qui n’a plus accès à sa messagerie a demandé à transférer son compte { $service } vers cette adresse. Ouvrez ce lien dans le navigateur où vous avez fait la demande.
mail-request-subject = { $service } : Confirmez votre demande visant à { $aim }
mail-request = Quelqu’un a demandé à { $aim }. Ouvrez ce lien dans le navigateur où vous avez fait la demande.
mail-request-not-you = Si ce n’était pas vous, quelqu’un peut se connecter en votre nom. Réinitialisez votre mot de passe.
confirm-request = Confirmer la demande
cancel-request = Annuler la demande
mail-secured = Un lien figurant dans l’un de nos e-mails a servi à sécuriser votre compte { $service }, qui utilise cette adresse. Toutes les sessions ont été fermées et le mot de passe a été supprimé.
mail-secured-passkeys = Un lien figurant dans l’un de nos e-mails a servi à sécuriser votre compte { $service }, qui utilise cette adresse. Toutes les sessions ont été fermées et le mot de passe a été supprimé, ainsi que des clés d’accès.
mail-secured-administrator = Un administrateur a sécurisé votre compte { $service }, qui utilise cette adresse. Toutes les sessions ont été fermées et le mot de passe a été supprimé, ainsi que tout moyen d’accès qu’un intrus aurait pu ajouter.
mail-secured-subject = Votre compte { $service } a été sécurisé
mail-secured-unexpected = Si vous ne vous y attendiez pas, contactez l’assistance.
mail-news-due = Cette demande sera exécutée au plus tôt le { $moment }, sauf si vous l’annulez.
mail-news-waiting-subject = { $service } : Une demande visant à { $aim } est en attente
mail-news-due-subject = { $service } : Une demande visant à { $aim } sera exécutée sous 24 heures
mail-news-done-subject = { $service } : Une demande visant à { $aim } a été exécutée
mail-news-done = Cette demande vient d’être exécutée.
mail-news-done-not-you = Si cette demande ne vient pas de vous, contactez immédiatement l’assistance.
mail-news-cancelled-subject = { $service } : Une demande visant à { $aim } a été annulée
mail-news = Le { $moment }, quelqu’un a demandé à { $aim }. Origine : { $device }. { $outcome }
mail-cancelled-session = La demande a été annulée par une personne connectée au compte.
mail-cancelled-link = La demande a été annulée à l’aide du lien figurant dans l’un de ces messages.
mail-cancelled-administrator = La demande a été annulée par un administrateur.
mail-cancelled-changed = La demande a été annulée à la suite d’une modification du compte.
mail-cancelled-used = La demande a été annulée, car le moyen d’accès déclaré perdu a été utilisé.
mail-cancelled-taken = La demande a été annulée, car l’adresse demandée appartient désormais à un compte.
mail-origin-administrator = Par un administrateur, le { $moment }.
mail-origin = Le { $moment }. Origine : { $device }.
mail-origin-none = Envoyé le { $moment }.
mail-held-once = { $what }. { $origin }
mail-held-often = { $what } ({ $count } fois). Dernière fois : { $origin }
notice-new-browser = Quelqu’un s’est connecté sur un nouveau navigateur
notice-agent-allowed = Une application externe a obtenu l’accès à votre compte
notice-device-allowed = Un appareil a obtenu l’accès à votre compte
notice-app-allowed = { $app } a obtenu un accès qui reste valable après votre déconnexion
device-of-support = outils de notre assistance
mail-code = Saisissez ce code sur la page où vous avez commencé votre inscription. Il expire dans { $duration }.
mail-code-warning = Ne communiquez ce code à personne. Nous ne vous le demanderons jamais.
mail-code-or-link = Vous pouvez aussi continuer sur cet appareil.

## Devices

device-name = { $browser } sur { $system }
device-unknown = Navigateur inconnu
device-at = { $device }, { $place }

## Around every page

help = Aide
terms = Conditions
privacy = Confidentialité
title-error = Erreur :
language = Langue

## Fields, buttons and links that many pages share

help-ask = Besoin d’aide ?
help-contact = Contacter l’assistance
help-unlinked = Besoin d’aide ? Contactez l’assistance { $service }.
email = Adresse e-mail
hide = Masquer
show = Afficher
password-hint = Au moins 10 caractères. Quelques mots sans rapport entre eux font un bon mot de passe.
password-again = Confirmez le mot de passe
passkey-exists = Cet appareil a déjà une clé d’accès pour votre compte.
passkey-unused = La clé d’accès n’a pas été utilisée. Réessayez ou utilisez une autre méthode.
last-used = Dernier choix
continue-with = Continuer avec { $provider }
request-waits = Le { $moment }, quelqu’un a demandé à { $aim }. Origine : { $device }. Cette demande sera exécutée au plus tôt le { $due }.
no-passkeys-here = Ce navigateur ne peut pas utiliser de clés d’accès. Essayez un autre navigateur ou activez JavaScript.
copied = Copié
copy = Copier
continue = Continuer
cancel = Annuler
back = Retour
done = Terminé
name = Nom
password = Mot de passe
new-password = Nouveau mot de passe
new-email = Nouvelle adresse e-mail
code = Code
back-to-sign-in = Retour à la connexion
go-to-sign-in = Aller à la connexion
go-to-account = Accéder à mon compte
back-to-account = Retour à mon compte
send-link = Envoyer le lien
email-me = Recevoir un lien par e-mail
use-passkey = Utiliser une clé d’accès
create-passkey = Créer une clé d’accès
lost-this-mailbox = Plus d’accès à cette messagerie ?
lost-passkeys = Clés d’accès perdues ?
confirm-presence = Confirmez votre identité
not-yet = Cela n’a pas encore été fait. Confirmez votre identité, puis vous pourrez reprendre.
signed-out-first = Aucune session n’est ouverte : rien ne vient d’être fait. Connectez-vous, puis vous pourrez reprendre.
press-again = Votre identité est confirmée. Votre action précédente n’a pas été effectuée : relancez-la.
set-up-authenticator = Configurer une application d’authentification
change-address = Modifier l’adresse

## Signing in

dont-link = Ne pas associer { $provider }
sign-in-show-mailbox = Confirmez que l’adresse { $email } vous appartient pour accéder à { $app }.
sign-in-again-lead = Reconnectez-vous pour accéder à { $app }.
sign-in-heading = Connexion à { $app }
sign-in-linking = Un compte existe déjà pour cette adresse. Confirmez qu’il vous appartient et nous y associerons { $provider }.
sign-in-no-way = Ce compte n’a ni mot de passe ni compte associé.
forgot-password = Mot de passe oublié ?
locked-hint = Vous connaissez votre mot de passe ? Nous pouvons vous envoyer un lien qui débloque aussitôt ce navigateur.
or = ou
new-here = Pas encore de compte ?
create-an-account = Créer un compte
lost-phone-and-codes = Téléphone et codes de secours perdus ?
not-now = Plus tard
other-account = Utiliser un autre compte
start-over = Recommencer
code-heading = Saisissez votre code
code-lead = Ouvrez votre application d’authentification pour accéder à { $app }. Un code de secours fonctionne aussi.
code-for-reset = Votre nouveau mot de passe ne sera enregistré qu’après la saisie du code.
code-cancels = La saisie d’un code l’annule.
check-lead = Une vérification supplémentaire est nécessaire pour { $email }.
check-linking = L’association du compte { $provider } { $other } nécessite une vérification supplémentaire pour { $email }.
check-for-app = { $app } exige une connexion renforcée pour cette action. Sa configuration nécessite une vérification supplémentaire pour { $email }.
open-link-here = Ouvrez le lien dans ce navigateur.
passkey-heading = Utilisez votre clé d’accès
passkey-linking = L’association du compte { $provider } { $other } nécessite votre clé d’accès.
passkey-for-app = { $app } exige une clé d’accès pour cette action.
passkey-lead = Confirmez votre identité. Votre compte a une clé d’accès : aucune autre méthode n’est acceptée pour cette action.
passkey-for-reset = Votre compte a une clé d’accès : le nouveau mot de passe ne sera enregistré qu’une fois que vous l’aurez utilisée.
enrol-heading = Protégez d’abord votre compte
enrol-passkey = { $app } exige une clé d’accès pour cette action. La configuration ne prend qu’une minute.
enrol-factor = { $app } exige plus qu’un mot de passe pour cette action. La configuration ne prend qu’une minute.
review-cancelled = Une demande a été annulée
review-waiting = Une modification de votre compte est en attente
review-disproved = Quelqu’un avait demandé à { $aim }. Votre connexion a annulé cette demande.
ways-heading = Ces moyens d’accès sont-ils tous à vous ?
ways-lead = Votre nouveau mot de passe est enregistré. Ces moyens permettent aussi d’accéder à votre compte : supprimez ceux que vous ne reconnaissez pas.
ways-mine = Ils sont tous à moi
way-passkey = Clé d’accès
offer-heading = Connectez-vous plus vite la prochaine fois
offer-lead = Avec une clé d’accès, vous vous connectez par empreinte digitale, reconnaissance faciale ou verrouillage de l’écran, et il n’y a rien à voler par hameçonnage. Vous pouvez aussi en ajouter une plus tard depuis votre compte.
signed-in-as = Votre session est ouverte avec { $email }.
keep-account = Continuer avec ce compte
address-title = Votre adresse e-mail
address-heading = Quelle est votre adresse e-mail ?
address-lead = { $provider } ne nous en a pas transmis. Nous vous enverrons un lien pour la confirmer.
sign-in-another-way = Se connecter autrement
back-to-app = Retour à l’application
back-to-app-lead = Si rien ne se passe, choisissez « Continuer ».
log-out = Se déconnecter
log-out-heading = Fermer votre session { $app } ?
stay-signed-in = Garder ma session

## Signing up, and resetting a password

sign-up = S’inscrire
sign-up-heading = Inscription à { $app }
sign-up-lead = Nous vous enverrons par e-mail un code et un lien pour configurer votre compte.
waitlist-heading = Liste d’attente de { $app }
waitlist-lead = Nous vous enverrons un lien pour confirmer votre adresse, puis une invitation quand votre tour viendra.
waitlist-join = Rejoindre la liste d’attente
waitlist-confirm = Confirmez l’inscription de { $email } sur la liste d’attente.
waitlisted = Vous êtes sur la liste d’attente
waitlisted-lead = Nous enverrons une invitation à { $email } quand votre tour viendra.
terms-heading = Acceptez les conditions
terms-changed = Les conditions ont changé
terms-lead = Pour utiliser { $app } en tant que { $email }, lisez et acceptez les conditions.
terms-read = Lire les conditions dans un nouvel onglet
terms-accept = Accepter et continuer
work-heading = Un instant
work-lead = Nous recevons un nombre inhabituel de demandes, votre e-mail n’a donc pas encore été envoyé.
work-wait = Patientez { $duration }, puis continuez.
work-running = Votre navigateur effectue une courte vérification et continuera tout seul.
have-account = Vous avez déjà un compte ?
check-mail-code-label = Code à 8 chiffres
send-again = Renvoyer l’e-mail
check-mail = Consultez vos e-mails
check-mail-code = Nous avons envoyé un message à { $email }. Saisissez ici le code qu’il contient ou ouvrez son lien.
check-mail-reset = Si un compte existe pour { $email }, nous avons envoyé à cette adresse un lien pour choisir un nouveau mot de passe.
check-mail-unlock = Si un compte existe pour { $email }, nous avons envoyé à cette adresse un lien qui débloque ce navigateur. Un lien précédent que vous n’avez pas utilisé peut aussi fonctionner.
check-mail-link = Nous avons envoyé un message à { $email }. Ouvrez le lien qu’il contient pour continuer.
check-mail-limit = { $email } a atteint sa limite de messages pour le moment : n’en attendez pas de nouveau. Utilisez le dernier, ou réessayez dans { $duration }.
check-mail-hint = Cela peut prendre une minute. Pensez à vérifier vos courriers indésirables.
check-mail-trial = Dans cette version d’essai, les e-mails arrivent ici :
set-up-heading = Configurez votre compte
set-up-lead = Plus qu’une étape pour accéder à { $app }.
create-account = Créer le compte
signs-out-elsewhere = Toutes vos autres sessions seront fermées.
ends-agents = Les agents et appareils connectés devront redemander l’accès.
save-password = Enregistrer le mot de passe
reset-lead = Nous vous enverrons par e-mail un lien pour en choisir un nouveau.

## Where a mailed link leads

link-secure-button = Sécuriser mon compte
link-wait-button = Lancer le délai
link-title = Confirmer
link-verify = Confirmez votre adresse
link-verify-lead = Confirmez que l’adresse { $email } vous appartient pour pouvoir vous reconnecter.
link-move = Confirmez votre nouvelle adresse
link-move-lead = Le compte { $old } sera transféré vers { $new }.
not-you-heading = Ce n’était pas vous ?
link-secure-passkeys = Nous allons fermer toutes les sessions du compte { $email }, révoquer ses clés API, supprimer le mot de passe et toutes les clés d’accès, puis vous envoyer par e-mail un lien pour choisir un nouveau mot de passe.
link-secure-pauses = Une nouvelle clé d’accès ou application d’authentification ne pourra approuver une opération, comme un paiement, qu’après { $duration }.
link-secure-suspends = Votre rôle dans la console et vos clés d’administration seront suspendus.
link-secure = Nous allons fermer toutes les sessions du compte { $email }, révoquer ses clés API, supprimer le mot de passe, puis vous envoyer par e-mail un lien pour en choisir un nouveau.
link-secure-unlinks = Le compte { $provider } mentionné dans notre e-mail sera dissocié.
link-secure-waits = Cette action crée aussi une demande visant à { $aim }. Cette demande sera exécutée dans { $duration }, sauf si elle est annulée.
link-secure-hint = Si la validation en deux étapes est activée, il vous faudra votre application d’authentification ou un code de secours pour vous reconnecter. Si vous avez perdu les deux, arrêtez-vous ici et modifiez plutôt votre mot de passe.
link-wait = Lancer le délai d’attente ?
link-wait-lead = Pour le compte { $email }, vous avez demandé à { $aim }. Cette demande sera exécutée dans { $duration }, sauf si elle est annulée.
link-presence-lead = Continuez avec le compte { $email }.
link-unlock-lead = Vous pourrez ensuite saisir ici le mot de passe du compte { $email }, même si quelqu’un d’autre a essayé de le deviner.

## Allowing an app or a device, and approving what an app asks

device-heading = Connecter un appareil
device-lead = Saisissez le code affiché sur votre téléviseur ou votre terminal. N’utilisez jamais un code envoyé par quelqu’un d’autre.
approve = Approuver
approve-lead = { $app } vous demande d’approuver cette opération avec le compte { $email }.
approve-hint = N’approuvez que les opérations que vous avez lancées vous-même, jamais à la demande d’une personne qui vous appelle.
approve-with-passkey = Approuver par clé d’accès
approve-code = Nouveau code de votre application d’authentification
approve-code-hint = Les codes de secours ne fonctionnent pas ici.
paused-heading = Vous ne pouvez pas encore approuver cette opération
paused-lead = Vos clés d’accès ont été supprimées au moyen d’un lien envoyé par e-mail. Au cas où ce n’était pas vous, aucune méthode configurée depuis ne permet d’approuver une opération avant le { $moment }.
decline = Refuser
lost-phone = Téléphone perdu ?
consent-title = Autoriser l’accès
consent-heading = Autoriser { $app } à utiliser votre compte ?
consent-device = N’autorisez cet accès que si vous l’avez demandé vous-même, sur un appareil qui se trouve devant vous. Si quelqu’un vous a envoyé ce code ou ce lien, choisissez « Refuser » : sinon, cette personne accéderait à votre compte.
consent-unchecked = Personne chez { $service } n’a vérifié cette application, et elle a choisi son nom elle-même. Ne l’autorisez que si vous venez de lui demander de se connecter.
consent-third-party = Cette application n’est pas gérée par { $service }.
consent-source = Provenance
your-account = Votre compte
consent-resources = Accès à
consent-destination = Réponse envoyée à
consent-device-code = L’appareil affiche
consent-device-origin = Origine de la demande
consent-permissions = L’application demande à
permission-none = Savoir quel compte est le vôtre
allow = Autoriser
deny = Refuser
consent-hint = Vous pouvez retirer cet accès à tout moment depuis votre compte.
app-unnamed = Une application sans nom
app-unverified = non vérifiée
place-program = un programme sur cet appareil ({ $host })
place-scheme = l’application de cet appareil qui ouvre les liens « { $scheme }: »
permission-openid = Savoir qui vous êtes
permission-profile = Voir votre nom et vos rôles
permission-email = Voir votre adresse e-mail
permission-roles = Voir vos rôles
permission-groups = Voir vos groupes
permission-offline = Conserver cet accès après votre déconnexion
permission-other = Utiliser l’autorisation « { $scope } »
consent-same-network = { $place }, sur le même réseau que ce navigateur
consent-other-network = { $place }, sur un autre réseau que ce navigateur

## Pages that only say something

link-expired = Ce lien ne fonctionne plus
wrong-browser = Ce n’est pas le même navigateur
sign-in-first = Connectez-vous d’abord
nothing-to-cancel = Rien à annuler
sign-up-closed = Les inscriptions sont fermées
did-not-work = Cela n’a pas fonctionné
get-new-link = Obtenir un nouveau lien
bad-request-lead = L’application d’où vous venez a fait une demande que nous ne pouvons pas traiter. Retournez-y et réessayez. Si le problème persiste, signalez-le à son assistance.
bad-request = Cette demande n’est pas valide
trouble-not-found = Il n’y a rien à cette adresse.
trouble-ours = Une erreur s’est produite de notre côté.
trouble-busy = Cette action est impossible pour le moment. Réessayez dans un instant.
trouble-forged = Nous n’avons pas pu vérifier que ce formulaire venait de nous. Assurez-vous que les cookies sont autorisés, puis revenez en arrière, actualisez la page et réessayez.
trouble-unreadable = Nous n’avons pas pu traiter les données envoyées par votre navigateur. Revenez en arrière et réessayez.
not-found = Page introuvable
expired-lead = Elle n’était disponible que peu de temps. Votre action reste valable et rien n’a été fait en double.
secret-gone = Nous ne pouvons plus l’afficher. Si vous ne l’avez pas conservé, remplacez-le depuis votre compte.
expired = Cette page a expiré
confirmed = Adresse confirmée
confirmed-lead = Vous pouvez vous connecter comme avant.
moved = Adresse modifiée
moved-lead = Connectez-vous désormais avec { $email }. Si quelqu’un d’autre avait accès à votre ancienne messagerie, modifiez aussi votre mot de passe.
secured = Toutes les sessions sont fermées
secured-lead = Nous avons envoyé un lien à { $email }. Ouvrez-le pour choisir un nouveau mot de passe.
secured-ways = Ces moyens permettent toujours d’accéder à votre compte. Après votre connexion, supprimez ceux que vous ne reconnaissez pas.
wait-then-reset = Si la réinitialisation du mot de passe demande un code ou une clé d’accès que vous n’avez pas, attendez cette date et demandez un nouveau lien.
logged-out = Déconnexion réussie
logged-out-lead = Vous pouvez fermer cet onglet.
sign-in-again = Se reconnecter
cancelled = Demande annulée
cancelled-lead = Cette demande ne sera pas exécutée. { $warning }
connected = Votre appareil est connecté
connected-lead = Il prendra le relais dans quelques secondes. Vous pouvez fermer cet onglet.
not-connected = L’appareil n’a pas été connecté
not-connected-lead = Il n’a pas accès à votre compte. Vous pouvez fermer cet onglet.
signed-in = Connexion réussie
signed-in-lead = Vous pouvez maintenant revenir à { $app }.
continue-to = Continuer vers { $app }
closed-lead = Elle a déjà reçu une réponse ou a expiré. Votre dernière action n’a rien modifié. Vérifiez dans { $app } avant de réessayer.
closed-no-access = Elle a déjà reçu une réponse ou a expiré. Aucun accès ne vient d’être accordé. Pour vous connecter malgré tout, recommencez dans l’application ou sur l’appareil.
go-to = Accéder à { $app }
closed = Cette demande est clôturée
password-fine = Ce mot de passe est assez long et n’est pas courant.
go-back-to = Revenir à { $place }
enter-new-code = Saisir un nouveau code
log-out-here = Se déconnecter ici

## Account

logged-out-everywhere = Toutes vos sessions sont fermées
logged-out-everywhere-lead = Tous les navigateurs et applications ont été déconnectés, y compris ce navigateur.
deleted = Compte supprimé
deleted-lead = Votre compte est supprimé et toutes vos sessions sont fermées.
profile = Profil
security = Sécurité
devices = Appareils
apps-and-keys = Applications et clés
activity = Activité
last-used-when = Dernière utilisation : { $when }
never-used = Aucune utilisation
done-linked = Compte { $provider } associé.
done-unlinked = Compte { $provider } dissocié. Les sessions et les clés API qui en sont issues ne sont plus valables.
done-renamed = Nom enregistré.
done-address-kept = Le changement d’adresse est annulé.
done-language-saved = Langue enregistrée.
done-password-changed = Mot de passe modifié. Vos autres sessions ont été fermées et les clés API créées avec l’ancien mot de passe ont été révoquées.
done-password-removed = Mot de passe supprimé. Vos autres sessions ont été fermées et les clés API créées avec ce mot de passe ont été révoquées.
done-session-ended = Session fermée.
done-consent-revoked = L’application n’a plus accès à votre compte.
done-passkey-added = Clé d’accès ajoutée.
done-passkey-renamed = Clé d’accès renommée.
done-passkey-removed = Clé d’accès supprimée. Les sessions et les clés API qui en sont issues ne sont plus valables.
done-authenticator-off = La validation en deux étapes est désactivée. Les sessions et les clés API qui en sont issues ne sont plus valables.
done-key-revoked = Clé API révoquée.
codes-file = Codes de secours pour { $service }. Chaque code est à usage unique.
your-data = Vos données
data-copy = Une copie de vos données
data-copy-lead = Toutes les données que nous détenons sur vous, avec l’historique complet.
download-data = Télécharger mes données
leave = Partir définitivement
leave-lead = La suppression de votre compte est irréversible.
profile-lead = Comment les applications vous identifient et comment nous vous contactons.
save-name = Enregistrer le nom
language-of-account = Langue des pages et des e-mails
save-language = Enregistrer la langue
delete-account = Supprimer mon compte
next-codes = Vos codes de secours s’épuisent
next-codes-lead = Créez-en de nouveaux dès maintenant pour garder l’accès à votre compte si vous perdez votre téléphone.
next-passkey = Protégez votre compte avec une clé d’accès
next-passkey-lead = Elle est plus rapide qu’un mot de passe, et un faux site ne peut pas la voler.
next-authenticator = Activez la validation en deux étapes
next-authenticator-lead = Le vol d’un mot de passe ou d’un compte associé ne suffira plus pour se connecter.
next-spare = Ajoutez une deuxième clé d’accès
next-spare-lead = Votre unique clé d’accès se trouve sur un seul appareil et serait perdue avec lui.
next-nothing = Votre compte est bien protégé
next-nothing-lead = Vérifiez de temps en temps que vous reconnaissez tous les appareils connectés.
passkeys = Clés d’accès
synced = Synchronisée
not-synced = Sur un seul appareil
rename = Renommer
remove = Supprimer
add-passkey = Ajouter une clé d’accès
signing-in = Connexion
password-set = Défini
remove-password = Supprimer le mot de passe
password-not-set = Non défini
two-step = Validation en deux étapes
two-step-on = Activée. Un code de votre application est demandé à la connexion.
turn-off = Désactiver
recovery-codes = Codes de secours
codes-left =
    { $count ->
        [one] { $count } code de secours restant
       *[other] { $count } codes de secours restants
    }
new-codes = Nouveaux codes de secours
two-step-off = Désactivée. Activez-la pour exiger à chaque connexion un code généré par une application.
unlink = Dissocier
link-provider = Associer { $provider }
security-lead = Comment vous connecter et retrouver l’accès à votre compte.
next-codes-button = Créer de nouveaux codes
next-passkey-button = Créer une clé d’accès
next-authenticator-button = Commencer
review-devices = Vérifier mes appareils
added-on = Ajoutée le { $date }
passkeys-lead = Connectez-vous par empreinte digitale, reconnaissance faciale ou verrouillage de l’écran.
cannot-make-passkeys = Ce navigateur ne peut pas créer de clés d’accès.
change-password = Modifier le mot de passe
add-password = Ajouter un mot de passe
linked = Associé
not-linked = Non associé
sessions = Vos sessions ouvertes
this-browser = Ce navigateur
end-session = Fermer
all-devices = Tous les appareils
all-devices-lead = Déconnecte tous les navigateurs et applications, y compris ce navigateur.
end-api-keys = Révoquer aussi mes clés API
ends-api-keys = Vos clés d’API sont aussi révoquées.
log-out-everywhere = Se déconnecter partout
devices-lead = Fermez toute session que vous ne reconnaissez pas.
apps-with-access = Applications autorisées
remove-access = Retirer l’accès
no-apps = Vous n’avez autorisé aucune autre application à accéder à votre compte.
api-keys = Clés API
revoke = Révoquer
approvals = Ce que vous avez approuvé
apps-lead = Ce qui peut agir en votre nom.
connects-through = Se connecte via { $place }
key-too-weak = Ne fonctionne pas : cette application exige désormais une clé créée après une connexion renforcée.
expires-on = Expire le { $date }
api-keys-lead = Les clés permettent à vos propres scripts d’utiliser une application en votre nom.
create-a-key = Créer une clé
with-passkey = Avec votre clé d’accès
with-authenticator = Avec votre application d’authentification
approval-used = Approbation utilisée par l’application
approval-unused = Approbation non utilisée par l’application
approvals-withheld = Certaines approbations sont masquées, car leur application exige une connexion plus sécurisée que celle-ci.
no-activity = Aucune activité à afficher.
newest = Activité la plus récente
older = Activité plus ancienne
activity-lead = Ce qui s’est passé sur votre compte. Vérifiez bien les éléments mis en évidence.
by-administrator = Par un administrateur
secure-steps = Sécurisez votre compte
secure-steps-lead = Un échec de connexion ou une demande de lien signifie que personne n’a accédé au compte. Si une autre action ne vient pas de vous, agissez dès maintenant.
secure-by-mail = Si nous vous avons envoyé un e-mail à ce sujet, utilisez d’abord le lien qu’il contient. Il ferme toutes les sessions et annule le plus de modifications.
secure-password = Modifiez votre mot de passe. Cela déconnecte tous les autres appareils.
secure-ways-in = Retirez les clés d’accès et les comptes associés que vous ne reconnaissez pas.
secure-apps = Retirez les applications et les clés API que vous ne reconnaissez pas.
secure-devices = Fermez les sessions que vous ne reconnaissez pas.
change-your-address = Modifier votre adresse
change-your-address-lead = Vous vous connectez avec { $email } tant que la nouvelle adresse n’est pas confirmée.
address-pending = Le changement de votre adresse en { $email } attend le lien que nous y avons envoyé. Modifier vos moyens de connexion, ou vous déconnecter partout, l’annule.
change-your-password = Modifier votre mot de passe
change-your-password-lead = Toutes vos autres sessions seront fermées, et les clés API créées après une connexion avec l’ancien mot de passe seront révoquées.
ask-delete = Supprimer votre compte ?
ask-delete-lead = Le compte { $email } sera supprimé avec ses méthodes de connexion, ses sessions, ses clés et son historique. Cette action est irréversible.
ask-delete-evidence = La trace de chaque opération que vous avez approuvée, comme un paiement, est conservée à titre de preuve. Elle est effacée { $duration } après votre approbation.
remove-passkey = Supprimer la clé d’accès
add-passkey-lead = Vous vous connecterez par empreinte digitale, reconnaissance faciale ou verrouillage de l’écran. Il faudra ensuite une clé d’accès pour modifier vos méthodes de connexion.
cannot-make-passkeys-here = Ce navigateur ne peut pas créer de clés d’accès. Essayez un autre navigateur ou activez JavaScript.
rename-passkey = Renommer votre clé d’accès
passkey-name = Nom de cette clé d’accès
save = Enregistrer
ask-remove-passkey = Supprimer cette clé d’accès ?
way-will-end = Vous ne pourrez plus vous connecter avec { $name }. Les autres sessions et les clés API qui en sont issues ne seront plus valables.
ask-link = Associer votre compte { $provider }
ask-link-lead = Vous le choisirez sur { $provider }, puis pourrez l’utiliser pour vous connecter.
ask-unlink = Dissocier ce compte { $provider } ?
ask-remove-password = Supprimer votre mot de passe ?
ask-remove-password-lead = Vous vous connecterez autrement. Vos autres sessions seront fermées et les clés API créées avec ce mot de passe seront révoquées.
ask-turn-off = Désactiver la validation en deux étapes ?
ask-turn-off-lead = Aucun code ne sera plus demandé à la connexion, et vos codes de secours cesseront de fonctionner. Les autres sessions et les clés API obtenues avec un code ne seront plus valables.
ask-new-codes = Créer de nouveaux codes de secours ?
ask-new-codes-lead = Vos codes actuels cesseront de fonctionner.
download-your-data = Télécharger vos données
new-key = Créer une clé API
new-key-lead = Toute personne qui la détient peut utiliser { $app } en votre nom, dans la limite des autorisations que vous choisissez.
permissions = Autorisations
expires-in = Expire dans
create-key = Créer la clé
which-app = Pour quelle application ?
made-key = Votre nouvelle clé API
made-key-lead = Copiez-la maintenant. Après cinq minutes, ou dès que vous continuez, nous ne pourrons plus l’afficher.
enrol = Configurez votre application d’authentification
enrol-lead = Scannez ce code QR avec l’application, puis saisissez le code qu’elle affiche. Vos autres navigateurs seront déconnectés.
enrol-replaces = La validation en deux étapes est déjà activée. Si vous continuez, votre application d’authentification et vos codes de secours actuels cesseront de fonctionner.
enrol-qr = Code QR pour votre application d’authentification
enrol-open = Ouvrir dans l’application
enrol-type = Impossible de le scanner ? Saisissez cette clé :
turn-on = Activer
save-codes = Enregistrez vos codes de secours
save-codes-lead = Chaque code permet de vous connecter une fois si vous perdez votre téléphone. Conservez-les en lieu sûr. Après cinq minutes, ou dès que vous continuez, nous ne pourrons plus les afficher.
download = Télécharger
print = Imprimer
saved-codes = Je les ai enregistrés
back-to-named = Retour à { $app }
