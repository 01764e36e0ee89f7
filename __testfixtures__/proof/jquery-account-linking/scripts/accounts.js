$(function () {
    var linked = [];

    function say(text) {
        $("main").text(text);
    }

    function showIdentities(identities) {
        linked = identities.slice(1);
        say("Accounts: " + $.map(identities, function (identity) {
            return identity.user_id;
        }).join(", ") + ".");
    }

    function linkAccount(secondaryToken) {
        $.ajax({
            type: "POST",
            url: "https://" + DOMAIN + "/api/v2/users/" + localStorage.getItem("userId") + "/identities",
            contentType: "application/json",
            data: JSON.stringify({ link_with: secondaryToken }),
            headers: { Authorization: "Bearer " + localStorage.getItem("idToken") }
        }).done(showIdentities).fail(function () {
            say("Could not link");
        });
    }

    function unlinkAccount(identity) {
        var primaryToken = localStorage.getItem("idToken");
        $.ajax({
            type: "DELETE",
            url: "https://" + DOMAIN + "/api/v2/users/" + localStorage.getItem("userId") +
                "/identities/" + identity.provider + "/" + identity.user_id,
            headers: { Authorization: "Bearer " + primaryToken }
        }).done(showIdentities).fail(function () {
            say("Could not unlink");
        });
    }

    $("#sign-in").click(function () {
        mainLogin.authorize();
    });
    $("#link").click(function () {
        linkLogin.authorize({ prompt: "login" });
    });
    $("#unlink").click(function () {
        unlinkAccount(linked[0]);
    });
    $("#sign-out").click(function () {
        forgetLogin();
        say("Signed out");
    });

    if (location.pathname === "/link") {
        linkLogin.parseHash(function (err, result) {
            if (result) linkAccount(result.idToken);
        });
    } else {
        mainLogin.parseHash(function (err, result) {
            if (result) rememberLogin(result);
            say(localStorage.getItem("idToken") ? "Signed in" : "Signed out");
        });
    }
});
