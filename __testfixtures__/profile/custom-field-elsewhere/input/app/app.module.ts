import { NgModule } from '@angular/core';
import { AUTH_PROVIDERS } from 'angular2-jwt';
import { Auth } from './auth.service';
import { ProfileEdit } from './profile_edit.component';
@NgModule({ declarations: [ProfileEdit], providers: [AUTH_PROVIDERS, Auth] })
export class AppModule {}
