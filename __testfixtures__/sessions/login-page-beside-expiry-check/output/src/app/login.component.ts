import { Component } from '@angular/core';
import { Router } from '@angular/router';
import { AuthService } from './auth.service';
@Component({ template: '' })
export class LoginComponent {
  constructor(private auth: AuthService, private router: Router) {}
  ngOnInit() { if (localStorage.getItem('id_token') &&
    Date.now() < Number(localStorage.getItem('access_token_expires_at'))) {
      this.router.navigate(['/home']);
    } else { this.auth.login(); } }
}
