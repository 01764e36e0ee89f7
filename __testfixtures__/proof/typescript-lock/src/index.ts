import { Authenticator } from "./Authenticator";
import { saveTheme } from "./preferences";

const main = document.querySelector("main") as HTMLElement;
const authenticator = new Authenticator(render);

function render(): void {
	main.textContent = authenticator.idToken ? "Signed in" : "Signed out";
}

function goDark(): void {
	if (!authenticator.idToken || !authenticator.userId) {
		return;
	}
	saveTheme(authenticator.idToken, authenticator.userId, "dark")
		.then(theme => (main.textContent = `Theme: ${theme}`))
		.catch(() => (main.textContent = "Not saved"));
}

document.getElementById("sign-in")!.onclick = () => authenticator.signIn();
document.getElementById("sign-out")!.onclick = () => authenticator.signOut();
document.getElementById("dark")!.onclick = goDark;
render();
