import { NgModule } from '@angular/core';
import { AuthModule } from '@auth0/auth0-angular';
@NgModule({
  imports: [AuthModule.forRoot({
    domain: 'acme.auth0.com',
    clientId: 'x',
    audience: 'https://acme.auth0.com/api/v2/',
    scope: 'read:current_user'
  })]
})
export class AppModule {}
