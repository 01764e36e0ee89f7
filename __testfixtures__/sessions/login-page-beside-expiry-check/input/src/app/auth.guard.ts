import { Injectable } from '@angular/core';
import { Router } from '@angular/router';
import { AuthService } from './auth.service';
@Injectable()
export class AuthGuard {
  constructor(private auth: AuthService, private router: Router) {}
  canActivate() { if (this.auth.authenticated()) { return true; } this.router.navigate(['/login']); return false; }
}
