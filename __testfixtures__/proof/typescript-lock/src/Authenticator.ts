import Auth0Lock from "auth0-lock";

export const DOMAIN = "example.auth0.com";

export class Authenticator {
	public idToken: string | null = null;
	public userId: string | null = null;

	private lock = new Auth0Lock("appearance", DOMAIN, {
		avatar: null,
		auth: {
			responseType: "id_token"
		}
	});

	constructor(private onChange: () => void) {
		this.lock.on("authenticated", (result: AuthResult) => {
			this.idToken = result.idToken;
			this.userId = result.idTokenPayload.sub;
			this.onChange();
		});
	}

	public signIn(): void {
		this.lock.show();
	}

	public signOut(): void {
		this.idToken = null;
		this.userId = null;
		this.onChange();
	}
}
